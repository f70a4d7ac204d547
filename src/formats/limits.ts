import { SchemeInputError } from "../schemes/errors.ts";

export const MAX_TEXT_BYTES = 2 ** 20;

/** Browsers, workers and Node all have it, but no standard library of TypeScript's without the DOM declares it. */
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

/** What Windows-1252 has at 0x80 to 0x9F. Some versions of Node decode it as Latin-1, which has controls there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const tooLong = () => new SchemeInputError("The text is longer than the limit of 1 MB.");

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. Throws `SchemeInputError`. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > MAX_TEXT_BYTES) throw tooLong();
  const text = decode(bytes);
  if (/\0[^\0]/.test(text)) {
    throw new SchemeInputError(
      "This is not text in UTF-8, UTF-16 or Windows-1252. Save a spreadsheet as CSV, or copy the numbers and paste them.",
    );
  }
  return text.replaceAll("\0", "");
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const text = new TextDecoder("utf-8").decode(bytes);
  // One stray byte among γ and δ does not make a file Windows-1252.
  const broken = text.split("\ufffd").length - 1;
  if (broken === 0 || broken <= text.replace(/[\p{ASCII}\ufffd]+/gu, "").length) return text;
  return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
}

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, digits and spaces still leave a zero in every second byte.
  const zeros = [0, 0];
  for (let n = 0; n < bytes.length; n++) if (bytes[n] === 0) zeros[n % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 8) return undefined;
  return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
}

/** Refuses text whose UTF-8 form is past the limit. */
export function checkLength(text: string): void {
  let bytes = text.length;
  for (let n = 0; n < text.length && bytes <= MAX_TEXT_BYTES; n++) {
    const unit = text.charCodeAt(n);
    const isSurrogate = unit >= 0xd800 && unit < 0xe000;
    bytes += unit < 0x80 ? 0 : unit < 0x800 || isSurrogate ? 1 : 2;
  }
  if (bytes > MAX_TEXT_BYTES) throw tooLong();
}

/** Characters in all coefficients together: over 100 for each entry of a pair with 32 stages. */
const MAX_SPELLED = 120_000;

export function checkSpelledLength(length: number): void {
  if (length <= MAX_SPELLED) return;
  throw new SchemeInputError(
    `The coefficients are longer in all than the limit of ${MAX_SPELLED} characters.`,
  );
}
