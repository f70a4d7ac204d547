import { densityFor, type Drawing } from "./svg.ts";

/** The largest canvas that every browser allows. */
const MAX_PIXELS = 2 ** 24;

/** At 300 dots to the inch or more, which the file states. It also holds the address. */
export async function pngOf({ text, width, height }: Drawing, address: string): Promise<Blob> {
  const density = Math.min(densityFor(width), Math.sqrt(MAX_PIXELS / (width * height)));
  const image = Object.assign(new Image(), {
    src: URL.createObjectURL(new Blob([text], { type: "image/svg+xml" })),
  });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.floor(density * width),
    height: Math.floor(density * height),
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("The browser would not make an image of this size.");

  const perMetre = bytesOf(Math.ceil(Math.max(300, 96 * density) / 0.0254));
  const added = [
    chunk("pHYs", [...perMetre, ...perMetre, 1]),
    chunk("tEXt", new TextEncoder().encode(`Source\0${address}`)),
  ];
  // The signature and the header come first.
  return new Blob([blob.slice(0, 33), ...added, blob.slice(33)], { type: blob.type });
}

const bytesOf = (word: number) => [24, 16, 8, 0].map((shift) => (word >>> shift) & 255);

/** Length, type, data and CRC-32 (PNG specification, §5.3). */
function chunk(type: string, data: readonly number[] | Uint8Array): Uint8Array<ArrayBuffer> {
  const body = [...new TextEncoder().encode(type), ...data];
  let crc = -1;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return Uint8Array.from([...bytesOf(data.length), ...body, ...bytesOf(~crc)]);
}
