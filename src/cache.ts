/**
 * Keeps the values that were used last, up to a total size. A library for this costs a twelfth of the first plot's
 * scripts, since the page and its workers each load it.
 */
export class Cache<Key, Value> {
  private readonly entries = new Map<Key, { value: Value; size: number }>();
  private room: number;

  constructor(capacity: number) {
    this.room = capacity;
  }

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    // A map keeps the order of insertion.
    if (entry && this.entries.delete(key)) this.entries.set(key, entry);
    return entry?.value;
  }

  set(key: Key, value: Value, size = 1): Value {
    this.remove(key);
    this.entries.set(key, { value, size });
    this.room -= size;
    for (const oldest of this.entries.keys()) {
      if (this.room >= 0) break;
      this.remove(oldest);
    }
    return value;
  }

  private remove(key: Key): void {
    this.room += this.entries.get(key)?.size ?? 0;
    this.entries.delete(key);
  }
}
