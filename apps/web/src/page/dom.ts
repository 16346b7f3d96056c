export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element "${id}".`);
  return found as Found;
}

/** The radio button of a group. */
export function optionOf(group: HTMLElement, value: string): HTMLInputElement {
  return group.querySelector(`input[value="${value}"]`) as HTMLInputElement;
}

/** Calls `act` once calls have ceased for a while. */
export function settled(milliseconds: number, act: () => void): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(act, milliseconds);
  };
}
