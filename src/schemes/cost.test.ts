import { expect, test } from "vitest";
import { catalogue, defineScheme, getScheme, stepCost } from "../index.ts";

test.each([
  ["ars111", 1, 1, 1],
  ["ars343", 4, 3, 3.5],
  ["ssp433", 3, 4, 3.5],
  ["ark436", 6, 5, 5.5],
  ["ark548", 8, 7, 7.5],
])("%s takes %d evaluations and %d solves", (id, evaluations, solves, mean) => {
  expect(stepCost(getScheme(id))).toEqual({ evaluations, solves, mean });
});

test.each(catalogue.filter(({ kind }) => kind === "lmm"))("the multistep scheme $id costs 1", (scheme) => {
  expect(stepCost(scheme).mean).toBe(1);
});

test("a stage that feeds only an unused stage is free", () => {
  const scheme = defineScheme({
    explicit: {
      A: [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
      ],
      b: [1, 0, 0],
    },
    implicit: {
      A: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 1, 1],
      ],
      b: [1, 0, 0],
    },
  });
  expect(stepCost(scheme)).toEqual({ evaluations: 1, solves: 1, mean: 1 });
});
