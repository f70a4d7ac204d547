/** A scheme cannot be read or found. The message names the place and the cause. */
export class SchemeInputError extends Error {
  override readonly name = "SchemeInputError";
  /** The coefficient or constant at fault, as the message names it. */
  readonly place?: string;

  constructor(message: string, options: ErrorOptions & { place?: string } = {}) {
    super(message, options);
    this.place = options.place;
  }
}

/** A value as it may stand in a message: quoted, and cut short if it is long. */
export function quoted(value: unknown): string {
  if (typeof value === "string") return `"${value.length > 60 ? `${value.slice(0, 60)}…` : value}"`;
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
