// SVG as text. Everything goes through `escaped`, so that what a user wrote stays text.

/** XML has no way to write control characters, or half a surrogate pair. */
export const escaped = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Surrogate}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** `content` is markup. */
export function tag(name: string, attributes: Attributes, content = ""): string {
  const spelled = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escaped(String(value))}"`,
  );
  return `<${name}${spelled.join("")}${content === "" ? "/>" : `>${content}</${name}>`}`;
}
