import { family, tableau } from "./entry.ts";

export const ssp = family("Strong-stability-preserving", [
  {
    id: "ssp222",
    name: "SSP2(2,2,2)",
    aliases: ["PR2", "PETSc l2", "SSP2(2,2,2)-LM"],
    citation: "Pareschi and Russo, 2005, J. Sci. Comput. 25",
    order: 2,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab", "hpc-maths/ponio", "magic-sph/pizza", "petsc/petsc"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1`,
      "1/2  1/2",
    ),
    implicit: tableau(
      `(2-sqrt(2))/2
       -1+sqrt(2)     (2-sqrt(2))/2`,
      "1/2  1/2",
    ),
  },
  {
    id: "ssp332",
    name: "SSP3(3,3,2)",
    aliases: [],
    citation: "Pareschi and Russo, 2005, J. Sci. Comput. 25",
    order: 2,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab", "magic-sph/pizza"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1
       1/4  1/4`,
      "1/6  1/6  2/3",
    ),
    implicit: tableau(
      `(2-sqrt(2))/2
       -1+sqrt(2)      (2-sqrt(2))/2
       (-1+sqrt(2))/2  0              (2-sqrt(2))/2`,
      "1/6  1/6  2/3",
    ),
  },
  {
    id: "ssp222-plus",
    name: "SSP2(2,2,2), γ = 1 + 1/√2",
    aliases: [],
    citation: "Pareschi and Russo, 2005, J. Sci. Comput. 25; root preferred in the Fall 2021 lecture notes",
    order: 2,
    provenance: "published",
    checkedAgainst: [],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1`,
      "1/2  1/2",
    ),
    implicit: tableau(
      `(2+sqrt(2))/2
       -1-sqrt(2)     (2+sqrt(2))/2`,
      "1/2  1/2",
    ),
  },
  {
    id: "ssp332-plus",
    name: "SSP3(3,3,2), γ = 1 + 1/√2",
    aliases: ["RK3-RK2"],
    citation: "Pareschi and Russo, 2005, J. Sci. Comput. 25; root preferred in the Fall 2021 lecture notes",
    order: 2,
    provenance: "published",
    checkedAgainst: [],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1
       1/4  1/4`,
      "1/6  1/6  2/3",
    ),
    implicit: tableau(
      `(2+sqrt(2))/2
       -1-sqrt(2)      (2+sqrt(2))/2
       (-1-sqrt(2))/2  0              (2+sqrt(2))/2`,
      "1/6  1/6  2/3",
    ),
  },
  {
    id: "ssp2-322",
    name: "SSP2(3,2,2)",
    aliases: [],
    citation: "Pareschi and Russo, 2005, J. Sci. Comput. 25",
    order: 2,
    provenance: "published",
    checkedAgainst: ["magic-sph/pizza"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       0
       0  1`,
      "0  1/2  1/2",
    ),
    implicit: tableau(
      `1/2
       -1/2  1/2
       0     1/2  1/2`,
      "0  1/2  1/2",
    ),
  },
  {
    id: "ssp2-332",
    name: "SSP2(3,3,2)",
    aliases: ["PETSc prssp2"],
    citation: "Pareschi and Russo, 2005, J. Sci. Comput. 25",
    order: 2,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab", "petsc/petsc"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       1/2  1/2`,
      "1/3  1/3  1/3",
    ),
    implicit: tableau(
      `1/4
       0    1/4
       1/3  1/3  1/3`,
      "1/3  1/3  1/3",
    ),
  },
  {
    id: "ssp433",
    name: "SSP3(4,3,3)",
    aliases: ["PR3"],
    citation: "Pareschi and Russo, 2005, J. Sci. Comput. 25",
    order: 3,
    provenance: "derived",
    checkedAgainst: ["magic-sph/pizza", "venkateshgopinath/FAlCon-DNS"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       0
       0  1
       0  1/4  1/4`,
      "0  1/6  1/6  2/3",
    ),
    implicit: tableau(
      `(9-sqrt(57))/6
       (-9+sqrt(57))/6  (9-sqrt(57))/6
       0                (-3+sqrt(57))/6   (9-sqrt(57))/6
       (9-sqrt(57))/24  (-6+sqrt(57))/12  (-7+sqrt(57))/8  (9-sqrt(57))/6`,
      "0  1/6  1/6  2/3",
    ),
  },
  {
    id: "ssp333c",
    name: "SSP3(3,3,3)c",
    aliases: ["SSP333"],
    citation: "Conde, Gottlieb, Grant and Shadid, 2017, J. Sci. Comput. 73",
    order: 3,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1
       1/4  1/4`,
      "1/6  1/6  2/3",
    ),
    implicit: tableau(
      `0
       (3-sqrt(3))/6   (3+sqrt(3))/6
       (3-sqrt(3))/24  (-1-sqrt(3))/8  (3+sqrt(3))/6`,
      "1/6  1/6  2/3",
    ),
  },
  {
    id: "ssp2-332-lpm1",
    name: "SSP2(3,3,2)-LPM1",
    aliases: [],
    citation: "Higueras, Happenhofer, Koch and Kupka, 2014, J. Comput. Appl. Math. 272",
    order: 2,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab", "hpc-maths/ponio"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       1/2  1/2`,
      "1/3  1/3  1/3",
    ),
    implicit: tableau(
      `2/11
       2829/9317      2/11
       148529/428582  7/23  2/11`,
      "1/3  1/3  1/3",
    ),
  },
  {
    id: "ssp2-332-lpm2",
    name: "SSP2(3,3,2)-LPM2",
    aliases: [],
    citation: "Higueras, Happenhofer, Koch and Kupka, 2014, J. Comput. Appl. Math. 272",
    order: 2,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab", "hpc-maths/ponio"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       1/2  1/2`,
      "1/3  1/3  1/3",
    ),
    implicit: tableau(
      `2/11
       2583/13310    2/11
       39731/139755  10/21  2/11`,
      "1/3  1/3  1/3",
    ),
  },
  {
    id: "ssp2-332-lpum",
    name: "SSP2(3,3,2)-LPUM",
    aliases: [],
    citation: "Higueras, Happenhofer, Koch and Kupka, 2014, J. Comput. Appl. Math. 272",
    order: 2,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab", "hpc-maths/ponio"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       1/2  1/2`,
      "1/3  1/3  1/3",
    ),
    implicit: tableau(
      `2/11
       41/154   2/11
       289/847  42/121  2/11`,
      "1/3  1/3  1/3",
    ),
  },
  {
    id: "ssp2-332-lspum",
    name: "SSP2(3,3,2)-LSPUM",
    aliases: [],
    citation: "Higueras, Happenhofer, Koch and Kupka, 2014, J. Comput. Appl. Math. 272",
    order: 2,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab", "hpc-maths/ponio"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       5/6
       11/24  11/24`,
      "24/55  1/5  4/11",
    ),
    implicit: tableau(
      `2/11
       205/462    2/11
       2033/4620  21/110  2/11`,
      "24/55  1/5  4/11",
    ),
  },
  {
    id: "ssp2-332-lum",
    name: "SSP2(3,3,2)-LUM",
    aliases: [],
    citation: "Higueras, Happenhofer, Koch and Kupka, 2014, J. Comput. Appl. Math. 272",
    order: 2,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab", "hpc-maths/ponio"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       1/2  1/2`,
      "1/3  1/3  1/3",
    ),
    implicit: tableau(
      `1/5
       1/10  1/5
       1/3   1/3  1/3`,
      "1/3  1/3  1/3",
    ),
  },
  {
    id: "ssp222-pm",
    name: "SSP2(2,2,2)-PM",
    aliases: [],
    citation: "Higueras, Happenhofer, Koch and Kupka, 2014, J. Comput. Appl. Math. 272",
    order: 2,
    provenance: "published",
    checkedAgainst: ["hpc-maths/ponio"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1`,
      "1/2  1/2",
    ),
    implicit: tableau(
      `6/25
       13/25  6/25`,
      "1/2  1/2",
    ),
  },
  {
    id: "ssp111",
    name: "SSP1(1,1,1)",
    aliases: ["SSP1(1,1,1)-LPM"],
    citation: "Higueras, Happenhofer, Koch and Kupka, 2014, J. Comput. Appl. Math. 272",
    order: 1,
    provenance: "published",
    checkedAgainst: ["hpc-maths/ponio"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(`0`, "1"),
    implicit: tableau(`1`, "1"),
  },
]);
