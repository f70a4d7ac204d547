import { expect, test } from "vitest";
import { Cache } from "./cache.ts";

test("what was used longest ago makes room, by its size", () => {
  const cache = new Cache(5);
  cache.set("a", 1, 2);
  cache.set("b", 2, 2);
  cache.set("b", 3, 2);
  cache.get("a");
  cache.set("c", 4, 3);
  expect([..."abc"].map((key) => cache.get(key))).toEqual([1, undefined, 4]);
  expect(cache.set("d", 5, 6)).toBe(5);
  expect(cache.get("d")).toBeUndefined();
});
