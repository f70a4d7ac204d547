/** What solver libraries call the catalogue's schemes. docs/libraries.md says where each name was confirmed. */

export const LIBRARIES = [
  { id: "sundials", name: "SUNDIALS ARKODE" },
  { id: "petsc", name: "PETSc" },
  { id: "dedalus", name: "Dedalus" },
  { id: "julia", name: "OrdinaryDiffEq.jl" },
] as const;

export type LibraryId = (typeof LIBRARIES)[number]["id"];

export interface LibraryName {
  readonly library: LibraryId;
  /**
   * What a user types. For SUNDIALS, the two table constants joined by ", ", the implicit one first as
   * `ARKStepSetTableNum` takes them. For PETSc, the value of `-ts_arkimex_type`.
   */
  readonly name: string;
  /** One plain sentence on how the library's scheme of this name differs from ours. */
  readonly differs?: string;
}

type Row = Readonly<Partial<Record<LibraryId, string | Omit<LibraryName, "library">>>>;

/** Keyed by catalogue id. A bare string is a name whose coefficients are ours. */
const TABLE: Readonly<Record<string, Row>> = {
  ars111: { dedalus: "RK111", julia: "IMEXEuler" },
  ars121: {
    julia: {
      name: "IMEXEulerARK",
      differs:
        "It evaluates the explicit term after a forward Euler step of the implicit term alone, so its step limit on the imaginary axis is 0 instead of 1.",
    },
  },
  ars122: { petsc: "ars122" },
  ars222: {
    sundials: "ARKODE_ARS222_ESDIRK_3_1_2, ARKODE_ARS222_ERK_3_1_2",
    dedalus: "RK222",
    julia: "ARS222",
  },
  ars232: { julia: "ARS232" },
  ars343: { julia: "ARS343" },
  ars443: {
    petsc: {
      name: "ars443",
      differs:
        "It uses the implicit weights for the explicit half too, so its step limit on the imaginary axis is 0 instead of 1.57.",
    },
    dedalus: "RK443",
    julia: {
      name: "ARS443",
      differs:
        "Before OrdinaryDiffEqSDIRK 2.9.7 it uses the implicit weights for the explicit half too, so its step limit on the imaginary axis is 0 instead of 1.57.",
    },
  },

  ssp222: { petsc: "l2", julia: "IMEXSSP222" },
  "ssp2-322": { julia: "IMEXSSP2322" },
  "ssp2-332": { sundials: "ARKODE_SSP_DIRK_3_1_2, ARKODE_SSP_ERK_3_1_2", petsc: "prssp2" },
  "ssp2-332-lspum": { sundials: "ARKODE_SSP_LSPUM_SDIRK_3_1_2, ARKODE_SSP_LSPUM_ERK_3_1_2" },
  ssp332: { julia: "IMEXSSP3332" },
  ssp433: { julia: "IMEXSSP3433" },

  ark2: { sundials: "ARKODE_GKC21_ESDIRK_3_1_2, ARKODE_GKC21_ERK_3_1_2", petsc: "2e" },
  ark324: {
    sundials: "ARKODE_ARK324L2SA_DIRK_4_2_3, ARKODE_ARK324L2SA_ERK_4_2_3",
    petsc: "3",
    julia: "KenCarp3",
  },
  ark436: {
    sundials: "ARKODE_ARK436L2SA_DIRK_6_3_4, ARKODE_ARK436L2SA_ERK_6_3_4",
    petsc: "4",
    julia: "KenCarp4",
  },
  ark437: { sundials: "ARKODE_ARK437L2SA_DIRK_7_3_4, ARKODE_ARK437L2SA_ERK_7_3_4", julia: "KenCarp47" },
  ark548: {
    sundials: "ARKODE_ARK548L2SA_DIRK_8_4_5, ARKODE_ARK548L2SA_ERK_8_4_5",
    petsc: "5",
    julia: "KenCarp5",
  },
  ark548b: { sundials: "ARKODE_ARK548L2SAb_DIRK_8_4_5, ARKODE_ARK548L2SAb_ERK_8_4_5", julia: "KenCarp58" },

  "petsc-1bee": { petsc: "1bee" },
  "petsc-2c": { petsc: "2c" },
  "petsc-2d": { petsc: "2d" },
  "petsc-a2": { petsc: "a2" },

  bhr553: {
    julia: {
      name: "BHR553",
      differs: "It is BHR(5,5,3)*, the member of the same family with c₄ = 1.5 instead of 2.34.",
    },
  },
  "bhr553-star": { julia: "BHR553" },
  bpr353: {
    petsc: {
      name: "bpr3",
      differs:
        "It uses the implicit weights for the explicit half too and has 3/5 for 3/4 in the last explicit row, so its order is 1 instead of 3.",
    },
  },
  lirk3: { julia: "CFNLIRK3" },
  // Dedalus defines this class but leaves it out of its public names.
  rkgfy: { dedalus: "dedalus.core.timesteppers.RKGFY" },
  smr: { dedalus: "RKSMR" },

  cnab1: { dedalus: "CNAB1" },
  cnab: { dedalus: "CNAB2", julia: "CNAB2" },
  mcnab: { dedalus: "MCNAB2" },
  cnlf: { dedalus: "CNLF2", julia: "CNLF2" },
  sbdf1: { dedalus: "SBDF1", julia: "IMEXEuler" },
  sbdf2: { dedalus: "SBDF2", julia: "SBDF2" },
  sbdf3: { dedalus: "SBDF3", julia: "SBDF3" },
  sbdf4: { dedalus: "SBDF4", julia: "SBDF4" },
};

/** The ids of the schemes that at least one library has. */
export const IDS_IN_LIBRARIES: readonly string[] = Object.keys(TABLE);

const ROWS = new Map(Object.entries(TABLE));

/** At most one name per library, in the order of `LIBRARIES`. Empty for any other id, and for aliases. */
export function libraryNames(schemeId: string): readonly LibraryName[] {
  const row = ROWS.get(schemeId);
  return LIBRARIES.flatMap(({ id: library }) => {
    const entry = row?.[library];
    if (entry === undefined) return [];
    return [typeof entry === "string" ? { library, name: entry } : { library, ...entry }];
  });
}
