import { groups } from "d3";
import { useState } from "react";
import type { CatalogueScheme } from "../../src/index.ts";
import { catalogue } from "../../src/schemes/catalogue/index.ts";
import { quoted } from "../../src/schemes/errors.ts";
import { isSelected, withoutSchemes, withSchemes } from "../state/selection.ts";
import { changeSelection, useSelection } from "../state/store.ts";
import { Icon } from "../ui/Icon.tsx";
import { searchSchemes } from "./search.ts";

const setSelected = (schemes: readonly CatalogueScheme[], isWanted: boolean) =>
  changeSelection((selection) => (isWanted ? withSchemes : withoutSchemes)(selection, schemes));

/** The catalogue, by family, with a search box. */
export function Picker({ onPointing }: { onPointing(isPointing: boolean): void }) {
  const [query, setQuery] = useState("");
  const isSearching = query.trim() !== "";
  const found = isSearching ? searchSchemes(catalogue, query) : catalogue;
  return (
    <>
      <label className="search">
        <Icon name="search" />
        <input
          type="search"
          aria-label="Search schemes"
          placeholder={`Search ${catalogue.length} schemes`}
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={({ key, currentTarget }) => {
            if (key !== "Enter" || !isSearching || found.length === 0) return;
            setSelected([found[0]], true);
            currentTarget.select();
          }}
        />
      </label>
      <div
        className="families"
        onPointerEnter={() => onPointing(true)}
        onPointerLeave={() => onPointing(false)}
      >
        {groups(found, (scheme) => scheme.family).map(([family, schemes]) => (
          <Family key={`${family} ${isSearching}`} name={family} schemes={schemes} startsOpen={isSearching} />
        ))}
        <p className="quiet" role="status">
          {found.length === 0 &&
            `No scheme matches ${quoted(query.trim())}. Try a name, an author, "multistep" or "order 3".`}
        </p>
      </div>
    </>
  );
}

function Family({
  name,
  schemes,
  startsOpen,
}: {
  name: string;
  schemes: CatalogueScheme[];
  startsOpen: boolean;
}) {
  const selection = useSelection();
  const count = schemes.filter((scheme) => isSelected(selection, scheme)).length;
  const isWhole = count === schemes.length;
  return (
    <details className="family" open={startsOpen}>
      <summary>
        <Icon name="down" />
        <span>{name}</span>
        <span className={count > 0 ? "count some" : "count"}>
          {count > 0 ? `${count}/${schemes.length}` : schemes.length}
        </span>
      </summary>
      {schemes.map((scheme) => (
        <label key={scheme.id} title={describe(scheme)}>
          <input
            type="checkbox"
            aria-label={scheme.name}
            checked={isSelected(selection, scheme)}
            onChange={({ target }) => setSelected([scheme], target.checked)}
          />
          <span>{scheme.name}</span>
          <span className="count">order {scheme.order}</span>
        </label>
      ))}
      {schemes.length > 1 && (
        <button type="button" className="text-button" onClick={() => setSelected(schemes, !isWhole)}>
          {isWhole ? "Remove" : "Add"} all {schemes.length}
        </button>
      )}
    </details>
  );
}

function describe({ aliases, citation, provenance }: CatalogueScheme): string {
  const others = aliases.length > 0 ? [`Also known as ${aliases.join("; ")}`] : [];
  return [citation, ...others, `Coefficients: ${provenance}`].join("\n");
}
