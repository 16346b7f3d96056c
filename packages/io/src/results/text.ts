/** Marks with U+FFFD what would end a C string, steer a terminal or break XML. Tabs and line ends stay. */
export function plainText(text: string): string {
  return text.replace(/(?![\t\r\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

const ENTITIES: Partial<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** For an element's content or a double-quoted attribute. */
export function xmlText(text: string): string {
  return plainText(text).replace(/[&<>"\t\r\n]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
}

/** The inverse of `xmlText`. */
export function textOfXml(xml: string): string {
  return xml.replace(
    /&#(\d+);|&\w+;/g,
    (entity, code) =>
      Object.keys(ENTITIES).find((mark) => ENTITIES[mark] === entity) ?? String.fromCharCode(Number(code)),
  );
}
