import { expect, test } from "vitest";
import { catalogue, getScheme, SchemeInputError } from "../index.ts";
import { findScheme } from "./lookup.ts";

test.each(catalogue)("$id is found by its id, name and aliases in any letter case", (scheme) => {
  for (const name of [scheme.id, scheme.name, ...scheme.aliases]) {
    for (const typed of [name, name.toUpperCase(), ` ${name.toLowerCase()} `]) {
      expect(getScheme(typed).id, typed).toBe(scheme.id);
    }
  }
  expect(getScheme(scheme.id)).toBe(scheme);
});

test.each(["ars999", "", "constructor", "__proto__"])(
  "the unknown name %j is quoted in the error",
  (name) => {
    expect(findScheme(name)).toBeUndefined();
    expect(() => getScheme(name)).toThrow(new SchemeInputError(`No scheme has the id or alias "${name}".`));
  },
);

test.each([undefined, null, 3, {}])("%j is not a name", (name) => {
  expect(() => getScheme(name as string)).toThrow(SchemeInputError);
});

test("a long name is cut short in the error", () => {
  expect(() => getScheme("x".repeat(1000))).toThrow(`"${"x".repeat(60)}…"`);
});
