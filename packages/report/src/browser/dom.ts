type Attributes = Readonly<Record<string, string | number>>;
type Child = Node | string;

// Strings enter the page only as text nodes and attribute values, so no name can become markup.
function filled<Made extends Element>(made: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function shape<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly Child[]
): SVGElementTagNameMap[Tag] {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function label(
  x: number,
  y: number,
  text: string,
  anchor = "start",
  more: Attributes = {},
): SVGElement {
  return shape("text", { x, y, "text-anchor": anchor, ...more }, text);
}

/** Roughly, in pixels. Measuring would force a layout for each label. */
export function textWidth(text: string): number {
  return 7.2 * text.length;
}

export const [INK, SOFT_INK, RULE] = ["#20262e", "#5c646e", "#e3e6ea"];

const WIDTH_BEFORE_LAYOUT = 680;

/** Calls `draw` now, and whenever the element's width changes. */
export function atEachWidth(host: HTMLElement, draw: (width: number) => void): void {
  let drawn = WIDTH_BEFORE_LAYOUT;
  draw(drawn);
  // Drawing changes the height, which inside the observer's own call would count as a loop.
  new ResizeObserver(() =>
    requestAnimationFrame(() => {
      const width = host.clientWidth;
      if (width === 0 || width === drawn) return;
      drawn = width;
      draw(width);
    }),
  ).observe(host);
}

/** Calls `point` with the pointer's place in the picture's own units, or with nothing when it leaves. */
export function underPointer(picture: SVGSVGElement, point: (at?: readonly [number, number]) => void): void {
  picture.onpointermove = picture.onpointerdown = ({ clientX, clientY }) => {
    const { left, top, width } = picture.getBoundingClientRect();
    const scale = picture.viewBox.baseVal.width / width;
    point([(clientX - left) * scale, (clientY - top) * scale]);
  };
  picture.onpointerleave = ({ pointerType }) => pointerType === "mouse" && point();
}
