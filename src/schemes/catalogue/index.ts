import { deepFreeze } from "../freeze.ts";
import type { CatalogueScheme } from "./entry.ts";
import { adams } from "./adams.ts";
import { ars } from "./ars.ts";
import { atmosphere } from "./atmosphere.ts";
import { bdf } from "./bdf.ts";
import { boscarino } from "./boscarino.ts";
import { fluids } from "./fluids.ts";
import { imkg } from "./imkg.ts";
import { kennedyCarpenter } from "./kennedyCarpenter.ts";
import { liuZou } from "./liuZou.ts";
import { monotone } from "./monotone.ts";
import { other } from "./other.ts";
import { petsc } from "./petsc.ts";
import { ssp } from "./ssp.ts";

/** Every built-in scheme, family by family. */
export const catalogue: readonly CatalogueScheme[] = deepFreeze(
  [
    ars,
    ssp,
    kennedyCarpenter,
    boscarino,
    liuZou,
    imkg,
    atmosphere,
    fluids,
    petsc,
    other,
    bdf,
    adams,
    monotone,
  ].flat(),
);
