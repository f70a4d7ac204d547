import { SchemeInputError } from "../schemes/errors.ts";

export const MAX_TEXT_BYTES = 2 ** 20;

export const tooLong = (limit: number) =>
  new SchemeInputError(`The text is longer than the limit of ${limit / 2 ** 20} MB.`);

/** Refuses text whose UTF-8 form is past the limit. */
export function checkLength(text: string, limit = MAX_TEXT_BYTES): void {
  if (3 * text.length <= limit) return;
  let bytes = text.length;
  const firstWide = text.search(/[\x80-\uffff]|$/);
  for (let n = firstWide; n < text.length && bytes <= limit; n++) {
    const unit = text.charCodeAt(n);
    const isSurrogate = unit >= 0xd800 && unit < 0xe000;
    bytes += unit < 0x80 ? 0 : unit < 0x800 || isSurrogate ? 1 : 2;
  }
  if (bytes > limit) throw tooLong(limit);
}

/** Characters in all coefficients together: over 100 for each entry of a pair with 32 stages. */
const MAX_SPELLED = 120_000;

export function checkSpelledLength(length: number): void {
  if (length <= MAX_SPELLED) return;
  throw new SchemeInputError(
    `The coefficients are longer in all than the limit of ${MAX_SPELLED} characters.`,
  );
}
