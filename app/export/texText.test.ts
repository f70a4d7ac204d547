import fc from "fast-check";
import { expect, test } from "vitest";
import { runsOf } from "../ui/richText.ts";
import { texOfRuns, texOfText } from "./texText.ts";

test.each([
  ["=1+1 & 50%_#", "=1+1 \\& 50\\%\\_\\#"],
  ["\\input{x}", "$\\backslash$input$\\{$x$\\}$"],
  ["$$^^5c", "$\\mathdollar{}\\mathdollar{}\\wedge{}\\wedge$5c"],
  ["Poincaré, γ₁\nnext", "Poincar\\'{e}, $\\gamma{}_1$ next"],
  ["漢", "?"],
])("the name %j stays text", (name, tex) => {
  expect(texOfText(name)).toBe(tex);
});

test("any name becomes one line of ASCII, with its groups and formulas closed", () => {
  const special = fc.constantFrom(..."\\{}$%#^_~&\n\raγé₁²");
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: special })), (name) => {
      const bare = texOfText(name).replace(/\\[{}#%&_]/g, "");
      expect(bare).toMatch(/^[ -~]*$/);
      expect(bare).not.toMatch(/[%#&]|\^\^/);
      expect(bare.replace(/\{\w?\}/g, "")).not.toMatch(/[{}]/);
      expect(bare.split("$").length % 2).toBe(1);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("an axis title keeps its mathematics", () => {
  expect(texOfRuns(runsOf("Step $kβ$, $10^{−3}$"))).toBe("Step $k{\\beta}$, $10^{- 3}$");
});
