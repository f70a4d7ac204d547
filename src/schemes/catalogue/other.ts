import { family, tableau } from "./entry.ts";

export const other = family("Other Runge–Kutta", [
  {
    id: "griepentrog",
    name: "Griepentrog",
    aliases: ["Griepentrog's scheme"],
    citation:
      "Griepentrog, 1978, Seminarbericht 11, Humboldt-Universität Berlin; in Hairer, Nørsett and Wanner, Solving ODEs I, II.15",
    order: 3,
    provenance: "unconfirmed",
    checkedAgainst: [],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       -1   2`,
      "1/6  2/3  1/6",
    ),
    implicit: tableau(
      `0
       -sqrt(3)/6       (3+sqrt(3))/6
       (9+5*sqrt(3))/6  -1-sqrt(3)     (3+sqrt(3))/6`,
      "1/6  2/3  1/6",
    ),
  },
  {
    id: "midpoint-lstable",
    name: "L-stable midpoint RK2-RK2",
    aliases: ["RK2-RK2"],
    citation: 'Lecture notes "Implicit-Explicit (IMEX) temporal integrators", Fall 2021, page 3',
    order: 2,
    provenance: "published",
    checkedAgainst: [],
    inPapers: true,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       0    1`,
      "0  1  0",
    ),
    implicit: tableau(
      `0
       (-1-sqrt(2))/2  (2+sqrt(2))/2
       (2+sqrt(2))/2   -1-sqrt(2)     (2+sqrt(2))/2`,
      "(2+sqrt(2))/2  -1-sqrt(2)  (2+sqrt(2))/2",
    ),
  },
  {
    id: "ij33-lambda",
    name: "IMEX-RK33λ",
    aliases: [],
    citation: "Izzo and Jackiewicz, 2017, Appl. Numer. Math. 113",
    order: 3,
    provenance: "published",
    checkedAgainst: ["hpc-maths/ponio"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/3
       -1   2`,
      "0  3/4  1/4",
    ),
    implicit: tableau(
      `(3+sqrt(3))/6
       (-1-sqrt(3))/6  (3+sqrt(3))/6
       (1+sqrt(3))/2   (1-sqrt(3))/2`,
      "0  3/4  1/4",
    ),
  },
  {
    id: "fw53",
    name: "Fritzen-Wittekindt",
    aliases: ["FW53"],
    citation: "Fritzen and Wittekindt, 1997, Math. Methods Appl. Sci. 20",
    order: 3,
    provenance: "published",
    checkedAgainst: ["venkateshgopinath/FAlCon-DNS"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1
       1/2  1/2
       1/4  1/4
       1/6  1/6  0  2/3`,
      "1/6  1/6  0  2/3  0",
    ),
    implicit: tableau(
      `0
       0    1
       1/2  0     1/2
       1/4  -1/4  0     1/2
       1/6  1/6   -1/6  2/3  1/6`,
      "1/6  1/6  -1/6  2/3  1/6",
    ),
  },
  {
    id: "cooper-sayfy3",
    name: "Cooper-Sayfy 3",
    aliases: ["Cooper4"],
    citation: "Cooper and Sayfy, 1983, Math. Comp. 40",
    order: 3,
    provenance: "published",
    checkedAgainst: ["drreynolds/rklab"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       2/3
       1/6  1/2
       1/4  1/4  1/2`,
      "1/4  1/4  1/2  0",
    ),
    implicit: tableau(
      `0
       (1-sqrt(3))/6   (3+sqrt(3))/6
       (5+sqrt(3))/12  (-1-sqrt(3))/4  (3+sqrt(3))/6
       1/4             1/4             1/2`,
      "1/4  1/4  1/2  0",
    ),
  },
]);
