import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyse, parseScheme } from "../index.ts";

const read = (name) => readFileSync(new URL(`../formats/fixtures/inputs/${name}`, import.meta.url));
const readable = Object.entries(JSON.parse(read("expected.json"))).filter(([, { error }]) => !error);

test.each(readable)(
  "%s has its order, zero-stability and first suspect",
  (name, { same, order, zeroStable = true, suspect }) => {
    const analysis = analyse(parseScheme(read(name)).scheme);
    expect(analysis.zeroStable).toBe(zeroStable);
    if (order !== undefined) expect(analysis.order).toBe(order);
    if (same) expect([analysis.suspects, analysis.misstated]).toEqual([[], []]);
    if (suspect)
      expect(analysis.suspects[0]).toMatchObject({
        ...suspect,
        suggested: expect.closeTo(suspect.suggested, 12),
      });
  },
);
