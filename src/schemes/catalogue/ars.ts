import { family, tableau } from "./entry.ts";

export const ars = family("Ascher–Ruuth–Spiteri", [
  {
    id: "ars111",
    name: "ARS(1,1,1)",
    aliases: ["forward-backward Euler", "IMEX Euler", "RK111"],
    citation: "Ascher, Ruuth and Spiteri, 1997, Appl. Numer. Math. 25",
    order: 1,
    provenance: "published",
    checkedAgainst: ["hpc-maths/ponio", "venkateshgopinath/FAlCon-DNS"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1`,
      "1  0",
    ),
    implicit: tableau(
      `0
       0  1`,
      "0  1",
    ),
  },
  {
    id: "ars121",
    name: "ARS(1,2,1)",
    aliases: [],
    citation: "Ascher, Ruuth and Spiteri, 1997, Appl. Numer. Math. 25",
    order: 1,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1`,
      "0  1",
    ),
    implicit: tableau(
      `0
       0  1`,
      "0  1",
    ),
  },
  {
    id: "ars122",
    name: "ARS(1,2,2)",
    aliases: ["implicit-explicit midpoint"],
    citation: "Ascher, Ruuth and Spiteri, 1997, Appl. Numer. Math. 25",
    order: 2,
    provenance: "published",
    checkedAgainst: ["petsc/petsc"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1/2`,
      "0  1",
    ),
    implicit: tableau(
      `0
       0  1/2`,
      "0  1",
    ),
  },
  {
    id: "ars233",
    name: "ARS(2,3,3)",
    aliases: [],
    citation: "Ascher, Ruuth and Spiteri, 1997, Appl. Numer. Math. 25",
    order: 3,
    provenance: "published",
    checkedAgainst: [
      "drreynolds/rklab",
      "magic-sph/magic",
      "magic-sph/pizza",
      "venkateshgopinath/FAlCon-DNS",
    ],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       (3+sqrt(3))/6
       (-3+sqrt(3))/6  (3-sqrt(3))/3`,
      "0  1/2  1/2",
    ),
    implicit: tableau(
      `0
       0  (3+sqrt(3))/6
       0  -sqrt(3)/3     (3+sqrt(3))/6`,
      "0  1/2  1/2",
    ),
  },
  {
    id: "ars232",
    name: "ARS(2,3,2)",
    aliases: [],
    citation: "Ascher, Ruuth and Spiteri, 1997, Appl. Numer. Math. 25",
    order: 2,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab", "venkateshgopinath/FAlCon-DNS"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       (2-sqrt(2))/2
       -2*sqrt(2)/3   (3+2*sqrt(2))/3`,
      "0  sqrt(2)/2  (2-sqrt(2))/2",
    ),
    implicit: tableau(
      `0
       0  (2-sqrt(2))/2
       0  sqrt(2)/2      (2-sqrt(2))/2`,
      "0  sqrt(2)/2  (2-sqrt(2))/2",
    ),
  },
  {
    id: "ars222",
    name: "ARS(2,2,2)",
    aliases: ["RK222"],
    citation: "Ascher, Ruuth and Spiteri, 1997, Appl. Numer. Math. 25",
    order: 2,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab", "venkateshgopinath/FAlCon-DNS"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       (2-sqrt(2))/2
       -sqrt(2)/2     (2+sqrt(2))/2`,
      "-sqrt(2)/2  (2+sqrt(2))/2  0",
    ),
    implicit: tableau(
      `0
       0  (2-sqrt(2))/2
       0  sqrt(2)/2      (2-sqrt(2))/2`,
      "0  sqrt(2)/2  (2-sqrt(2))/2",
    ),
  },
  {
    id: "ars343",
    name: "ARS(3,4,3)",
    aliases: ["ARS3"],
    citation: "Ascher, Ruuth and Spiteri, 1997, Appl. Numer. Math. 25",
    order: 3,
    provenance: "derived",
    checkedAgainst: [
      "drreynolds/rklab",
      "magic-sph/magic",
      "magic-sph/pizza",
      "venkateshgopinath/FAlCon-DNS",
    ],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       0.435866521508458999416
       0.3212788860286277549068   0.3966543747256017448012
       -0.1058582960718796471457  0.5529291480359398235729  0.5529291480359398235729`,
      "0  1.208496649176010070336  -0.6443631706844690697525  0.435866521508458999416",
    ),
    implicit: tableau(
      `0
       0  0.435866521508458999416
       0  0.282066739245770500292  0.435866521508458999416
       0  1.208496649176010070336  -0.6443631706844690697525  0.435866521508458999416`,
      "0  1.208496649176010070336  -0.6443631706844690697525  0.435866521508458999416",
    ),
  },
  {
    id: "ars443",
    name: "ARS(4,4,3)",
    aliases: ["RK443"],
    citation: "Ascher, Ruuth and Spiteri, 1997, Appl. Numer. Math. 25",
    order: 3,
    provenance: "published",
    checkedAgainst: ["magic-sph/magic", "magic-sph/pizza", "venkateshgopinath/FAlCon-DNS"],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       11/18  1/18
       5/6    -5/6  1/2
       1/4    7/4   3/4  -7/4`,
      "1/4  7/4  3/4  -7/4  0",
    ),
    implicit: tableau(
      `0
       0  1/2
       0  1/6   1/2
       0  -1/2  1/2   1/2
       0  3/2   -3/2  1/2  1/2`,
      "0  3/2  -3/2  1/2  1/2",
    ),
  },
]);
