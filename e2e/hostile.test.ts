import { describe, expect, test } from "vitest";
import { READERS } from "./support/readers.ts";

const prototypes = () => [Object, Array, Function, String].map(({ prototype }) => Reflect.ownKeys(prototype));

describe.each(READERS)("the $name", ({ read, hostile }) => {
  test.each(hostile)("gives a result or a short refusal for %s, and touches no prototype", (_, make) => {
    const before = prototypes();
    expect(read(make()) ?? "Read.").toMatch(/^[^]{5,600}$/);
    expect(prototypes()).toEqual(before);
  });
});

test("a link's custom schemes have a limit in all, which is named", () => {
  const { read, hostile } = READERS[2];
  expect(read(new Map(hostile).get("rows that are filled with zeros")())).toContain("30,000 coefficients");
});
