// A slider jumps to a finger as soon as it lands, even if the finger came to scroll the page.

const SIDEWAYS = 6; // pixels that mark a drag

/** Call `onMove` when the reader moves `range`, and `onScroll` when a touch on it was a scroll. */
export function watchSlider(range, { onMove, onScroll }) {
  let landing; // a touch whose purpose is not yet known
  const decide = (outcome) => {
    if (!landing) return;
    landing = undefined;
    outcome();
  };
  range.addEventListener("pointerdown", (event) => {
    landing = event.pointerType === "mouse" ? undefined : event;
  });
  range.addEventListener("pointermove", ({ clientX, clientY }) => {
    if (!landing) return;
    const along = Math.abs(clientX - landing.clientX);
    if (along > Math.max(SIDEWAYS, Math.abs(clientY - landing.clientY))) decide(onMove);
  });
  range.addEventListener("pointerup", () => decide(onMove));
  range.addEventListener("pointercancel", () => decide(onScroll));
  range.addEventListener("input", () => landing || onMove());
}
