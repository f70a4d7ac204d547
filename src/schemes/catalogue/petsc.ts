import { family, tableau } from "./entry.ts";

export const petsc = family("PETSc", [
  {
    id: "petsc-2c",
    name: "PETSc 2c",
    aliases: ["ARK2GKC with a32 = 1/2"],
    citation: "Constantinescu, PETSc TSARKIMEX",
    order: 2,
    provenance: "published",
    checkedAgainst: ["petsc/petsc"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       2-sqrt(2)
       1/2        1/2`,
      "sqrt(2)/4  sqrt(2)/4  (2-sqrt(2))/2",
      "(4-sqrt(2))/8  (4-sqrt(2))/8  sqrt(2)/4",
    ),
    implicit: tableau(
      `0
       (2-sqrt(2))/2  (2-sqrt(2))/2
       sqrt(2)/4      sqrt(2)/4      (2-sqrt(2))/2`,
      "sqrt(2)/4  sqrt(2)/4  (2-sqrt(2))/2",
      "(4-sqrt(2))/8  (4-sqrt(2))/8  sqrt(2)/4",
    ),
  },
  {
    id: "petsc-2d",
    name: "PETSc 2d",
    aliases: [],
    citation: "Constantinescu, PETSc TSARKIMEX",
    order: 2,
    provenance: "published",
    checkedAgainst: ["petsc/petsc"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       2-sqrt(2)
       3/4        1/4`,
      "sqrt(2)/4  sqrt(2)/4  (2-sqrt(2))/2",
      "(4-sqrt(2))/8  (4-sqrt(2))/8  sqrt(2)/4",
    ),
    implicit: tableau(
      `0
       (2-sqrt(2))/2  (2-sqrt(2))/2
       sqrt(2)/4      sqrt(2)/4      (2-sqrt(2))/2`,
      "sqrt(2)/4  sqrt(2)/4  (2-sqrt(2))/2",
      "(4-sqrt(2))/8  (4-sqrt(2))/8  sqrt(2)/4",
    ),
  },
  {
    id: "petsc-a2",
    name: "PETSc a2",
    aliases: ["SSP2(2,2,2)-UM", "Heun with trapezoidal rule"],
    citation: "Constantinescu, PETSc TSARKIMEX",
    order: 2,
    provenance: "published",
    checkedAgainst: ["hpc-maths/ponio", "petsc/petsc"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1`,
      "1/2  1/2",
      "0  1",
    ),
    implicit: tableau(
      `0
       1/2  1/2`,
      "1/2  1/2",
      "0  1",
    ),
  },
  {
    id: "petsc-1bee",
    name: "PETSc 1bee",
    aliases: [],
    citation: "PETSc TSARKIMEX",
    order: 1,
    provenance: "published",
    checkedAgainst: ["petsc/petsc"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       0
       0  1/2`,
      "0  1/2  1/2",
      "1  0  0",
    ),
    implicit: tableau(
      `1
       0  1/2
       0  1/2  1/2`,
      "0  1/2  1/2",
      "1  0  0",
    ),
  },
]);
