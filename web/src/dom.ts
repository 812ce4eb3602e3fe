// Finds and makes elements. Text goes in only as text nodes, so nothing from a file or a link can become markup.

type Attributes = Record<string, string | number>;
type Child = Node | string;

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new Error(`the page lacks the element ${id}`);
  }
  return found;
}

export function part(id: string): HTMLElement {
  return byId(id, HTMLElement);
}

export function onClick(id: string, action: () => unknown): void {
  part(id).addEventListener("click", () => action());
}

function filled<Kind extends Element>(element: Kind, attributes: Attributes, children: Child[]): Kind {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

export function html(tag: string, attributes: Attributes, ...children: Child[]): HTMLElement {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(label: string, action: () => unknown): HTMLElement {
  const made = html("button", { type: "button" }, label);
  made.addEventListener("click", () => action());
  return made;
}

/** A disabled button would lose the keyboard's focus, so it is only marked as unavailable. */
export function setAvailable(id: string, isAvailable: boolean): void {
  part(id).setAttribute("aria-disabled", String(!isAvailable));
}

/** Scrolls no further than is needed to show these. Where they do not all fit, the last one wins. */
export function reveal(...elements: (Element | null)[]): void {
  for (const element of elements) {
    element?.scrollIntoView({ block: "nearest" });
  }
}
