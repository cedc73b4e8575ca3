// The line in which an explorer or exercise speaks. Messages go in as text, never as markup.

export class Status {
  constructor(parent) {
    this.element = parent.querySelector(".cft-status");
  }

  /** `tone` is "", "loading", "news", "error", "right" or "wrong". */
  show(tone, ...content) {
    this.element.dataset.tone = tone;
    this.element.replaceChildren(...content);
  }

  clear() {
    this.show("");
  }

  error(message) {
    this.show("error", message);
  }

  progress = ({ stage, done }) => {
    const bar = Object.assign(document.createElement("progress"), { value: done, ariaLabel: stage });
    this.show("loading", bar, `${stage}…`);
  };
}
