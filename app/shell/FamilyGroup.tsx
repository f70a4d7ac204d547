import type { Family } from "../../src/index.ts";
import { familyChoice, freeId, withChoice } from "../state/selection.ts";
import { changeSelection } from "../state/store.ts";
import { Icon } from "../ui/Icon.tsx";
import { PickerGroup } from "./PickerGroup.tsx";

export const addFamily = (family: Family): void =>
  changeSelection((all) => withChoice(all, familyChoice(freeId(all, family), family)));

/** A family can be added more than once, to compare two of its members. */
export function FamilyGroup({
  families,
  startsOpen,
  onAdded,
}: {
  families: readonly Family[];
  startsOpen: boolean;
  onAdded(): void;
}) {
  if (families.length === 0) return null;
  return (
    <PickerGroup name="Families with sliders" total={families.length} startsOpen={startsOpen}>
      {families.map((family) => (
        <button
          key={family.id}
          type="button"
          className="row"
          title={`${family.citation}\n${family.note}`}
          onClick={() => {
            addFamily(family);
            onAdded();
          }}
        >
          <Icon name="plus" />
          {family.name}
        </button>
      ))}
    </PickerGroup>
  );
}
