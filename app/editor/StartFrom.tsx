import { groups } from "d3";
import { catalogue } from "../../src/schemes/catalogue/index.ts";
import { families, findFamily } from "../../src/schemes/families/index.ts";
import { getScheme } from "../../src/schemes/lookup.ts";
import { copyOf, editRecipe } from "../state/editing.ts";
import { familyChoice } from "../state/selection.ts";

const GROUPS = [
  ...groups(catalogue, ({ family }) => family),
  ["Families, with their formulas", families] as const,
];

/** Replaces all that is in the editor. Back undoes it. */
export function StartFrom({ id }: { id: string }) {
  const start = (from: string) => {
    const family = findFamily(from);
    editRecipe(id, () => copyOf(family ? familyChoice(from, family) : { scheme: getScheme(from) }));
  };
  return (
    <select aria-label="Start from" value="" onChange={({ target }) => start(target.value)}>
      <option value="" disabled>
        Start from…
      </option>
      {GROUPS.map(([group, entries]) => (
        <optgroup key={group} label={group}>
          {entries.map((entry) => (
            <option key={entry.id} value={entry.id}>
              {entry.name}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
