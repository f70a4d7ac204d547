import { expect, test } from "vitest";
import { placeLabels } from "./placement.ts";

const FRAME = { width: 600, height: 400 };
const level = (key, y) => ({
  key,
  width: 80,
  height: 14,
  lines: [
    [
      [0, y],
      [600, y],
    ],
  ],
});

test("labels of close curves go to the sides that face away", () => {
  const boxes = placeLabels([level("upper", 200), level("lower", 210)], FRAME);
  expect([boxes.get("upper").y, boxes.get("lower").y]).toEqual([188, 222]);
});

test("curves that coincide all get a label, and one out of sight gets none", () => {
  const boxes = placeLabels([level("a", 200), level("b", 200), level("c", 200), level("d", -50)], FRAME);
  expect([...boxes.keys()]).toEqual(["a", "b", "c"]);
  expect(new Set([...boxes.values()].map(({ x, y }) => `${x} ${y}`)).size).toBe(3);
});

test("a label stays where it was", () => {
  const previous = new Map([["a", { x: 500, y: 212, width: 80, height: 14 }]]);
  const { x, y } = placeLabels([level("a", 201)], FRAME, { previous }).get("a");
  expect(Math.abs(x - 500)).toBeLessThan(7);
  expect(y).toBe(213);
});
