import { expect, test } from "vitest";
import { analyse, catalogue, defineScheme, getScheme } from "../index.ts";
import { cellsOf, placeOf, withEntry } from "../schemes/coefficients.ts";
import { numberOf } from "../schemes/families/family.ts";
import { printed } from "./fixtures/printed.ts";

const at = (part, row, column) => ({ part, row, column });
const mistyped = (scheme, ...typos) =>
  defineScheme(typos.reduce((result, [cell, text]) => withEntry(result, cell, text), scheme));

test.each([
  ["ars443", at("explicit", 3, 1), "11/16", 1, "11/18"],
  ["bpr353", at("explicit", 5, 3), "3/5", 1, "3/4"],
  ["ark548", at("implicit", 3, 1), "41/100", 3, "41/400"],
  ["ars222", at("implicit", 3, 2), "sqrt(2)/3", 1, "sqrt(2)/2"],
  ["ssp332", at("explicit", "b", 3), "1/3", 0, "2/3"],
  ["ark324", at("explicit", 3, 2), "788022342437/10882643858940", 1, "788022342437/10882634858940"],
  ["ark436", at("explicit", "bhat", 2), "1/10", 4, "0"],
  ["sbdf3", at("a", undefined, 2), "9/11", 0, "-9/11"],
  ["tvb3", at("implicit", undefined, 3), "0", 0, getScheme("tvb3").implicit[2]],
])("%s with %j as %s", (id, cell, typo, order, text) => {
  const analysis = analyse(mistyped(getScheme(id), [cell, typo]));
  expect(analysis.order).toBe(order);
  const [first] = analysis.suspects;
  expect([placeOf(first), first.text, first.suggested]).toEqual([
    placeOf(cell),
    text,
    expect.closeTo(numberOf(text), 12),
  ]);
});

test("a mistyped weight that was copied is mended in all its places", () => {
  const cells = [at("explicit", "b", 2), at("implicit", "b", 2), at("implicit", 4, 2)];
  const [first] = analyse(
    mistyped(getScheme("ars343"), ...cells.map((cell) => [cell, "1.280496649"])),
  ).suspects;
  expect(first).toMatchObject({
    ...cells[0],
    copies: cells.slice(1),
    order: 3,
    suggested: expect.closeTo(1.208496649, 9),
  });
});

test("two typos are mended one after the other, by their row sums", () => {
  let scheme = mistyped(getScheme("ars443"), [at("explicit", 3, 1), "11/16"], [at("implicit", 4, 2), "1/2"]);
  for (const reason of ["row sum", "order"]) {
    const [first] = analyse(scheme).suspects;
    expect(first.reason).toBe(reason);
    scheme = mistyped(scheme, [first, first.text]);
  }
  expect(analyse(scheme)).toMatchObject({ order: 3, suspects: [] });
});

test("a stated abscissa shows a typo that costs no order, or is itself shown as wrong", () => {
  const stated = (id, c) => defineScheme({ ...getScheme(id), explicit: { ...getScheme(id).explicit, c } });
  const typo = mistyped(stated("imkg232a", ["0", "1/2", "1/2", "1"]), [at("explicit", 2, 1), "1/3"]);
  expect(analyse(typo).suspects).toMatchObject([{ ...at("explicit", 2, 1), text: "1/2", reason: "row sum" }]);
  expect(analyse(stated("ars443", ["0", "1/2", "3/2", "1/2", "1"]))).toMatchObject({
    suspects: [],
    misstated: [{ ...at("explicit", "c", 3), text: "2/3" }],
  });
});

test.each([
  ["exact", (scheme) => scheme],
  ["six places", printed["six places"]],
])(
  "a wrong sign in any entry that costs order is found, and the offer restores the order (%s)",
  (_, print) => {
    let [typos, firsts] = [0, 0];
    for (const right of catalogue.filter(({ inPapers }) => inPapers)) {
      const scheme = print(right);
      for (const [cell, text] of cellsOf(scheme).filter(
        ([{ row }, entry], n) => row !== "bhat" && numberOf(entry) !== 0 && n % 3 === 0,
      )) {
        const wrong = mistyped(scheme, [
          cell,
          text.startsWith("-") && !text.includes("+") ? text.slice(1) : `-(${text})`,
        ]);
        const { order, suspects } = analyse(wrong);
        if (order === right.order) continue;
        const label = `${right.id} ${placeOf(cell)}`;
        expect(suspects.map(placeOf), label).toContain(placeOf(cell));
        expect(analyse(mistyped(wrong, [suspects[0], suspects[0].text])).order, label).toBe(right.order);
        typos++;
        if (placeOf(suspects[0]) === placeOf(cell)) firsts++;
      }
    }
    expect(typos).toBeGreaterThan(100);
    expect(firsts).toBe(typos);
  },
);
