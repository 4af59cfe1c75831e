/** An element's children, in the order of its fields. A list makes one element for each of its items. */
export interface XmlContent {
  readonly [name: string]: string | number | boolean | undefined | XmlContent | readonly XmlContent[];
}

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
/** XML has no way to hold most control characters, or half of a surrogate pair. */
const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escaped(text: string): string {
  return text.replace(UNWRITABLE, "").replace(/[&<>]/g, (character) => ESCAPES[character]);
}

export function writeElements(content: XmlContent, indent = ""): string {
  const elements = Object.entries(content).map(([name, value]) => {
    if (value === undefined) return "";
    if (typeof value !== "object") {
      return `${indent}<${name}>${typeof value === "string" ? escaped(value) : Number(value)}</${name}>\n`;
    }
    const items: readonly XmlContent[] = Array.isArray(value) ? value : [value];
    return items
      .map((item) => `${indent}<${name}>\n${writeElements(item, `${indent}\t`)}${indent}</${name}>\n`)
      .join("");
  });
  return elements.join("");
}
