// An explorer's settings in the page's address, as ?explorer.control=setting.

const LONGEST = 7000; // characters; web servers refuse an address of about 8,000

/** Set the controls from the address. Returns a message for each setting that was refused. */
export function readAddress(key, controls) {
  const refusals = [];
  for (const [parameter, text] of new URL(location).searchParams) {
    if (!parameter.startsWith(`${key}.`)) continue;
    const control = controls.find(({ name }) => parameter === `${key}.${name}`);
    try {
      if (!control) throw new Error("It names a control that this explorer does not have.");
      control.set(control.parse(text));
    } catch (error) {
      refusals.push(error.message);
    }
  }
  return refusals;
}

/** Put each changed setting into the address. If they do not fit, leaves all out and says false. */
export function writeAddress(key, controls, hash = `explorer-${key}`) {
  const url = new URL(location);
  for (const parameter of [...url.searchParams.keys()]) {
    if (parameter.startsWith(`${key}.`)) url.searchParams.delete(parameter);
  }
  const without = url.href;
  for (const control of controls) {
    if (control.setting !== control.default) {
      url.searchParams.set(`${key}.${control.name}`, control.setting);
    }
  }
  url.hash = hash;
  const fits = url.href.length <= LONGEST;
  history.replaceState(history.state, "", fits ? url : without);
  return fits;
}
