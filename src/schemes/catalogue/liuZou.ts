import { family, tableau } from "./entry.ts";

export const liuZou = family("Liu–Zou", [
  {
    id: "lz232",
    name: "Liu-Zou LZ232",
    aliases: ["LZ232"],
    citation: "Liu and Zou, 2006, J. Comput. Appl. Math. 190",
    order: 2,
    provenance: "published",
    checkedAgainst: ["magic-sph/magic", "magic-sph/pizza"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       -1   2`,
      "-1  2  0",
    ),
    implicit: tableau(
      `0
       -1/4  1/2
       1/2   0    1/2`,
      "1/2  0  1/2",
    ),
  },
  {
    id: "lz453",
    name: "Liu-Zou LZ453",
    aliases: ["LZ453"],
    citation: "Liu and Zou, 2006, J. Comput. Appl. Math. 190",
    order: 3,
    provenance: "published",
    checkedAgainst: ["magic-sph/magic", "magic-sph/pizza"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       2/9
       71/420    23/140
       -281/336  187/112
       1/10      0        1/2  2/5`,
      "1/10  0  1/2  2/5  0",
    ),
    implicit: tableau(
      `0
       -44/45   6/5
       -47/300  -71/100  6/5
       27/8     -13/4    -59/120  6/5
       89/50    -486/55  89/10    -562/275  6/5`,
      "89/50  -486/55  89/10  -562/275  6/5",
    ),
  },
  {
    id: "lz3l1",
    name: "Liu-Zou RK.3.L.1",
    aliases: [],
    citation: "Liu and Zou, 2006, J. Comput. Appl. Math. 190",
    order: 3,
    provenance: "published",
    checkedAgainst: ["venkateshgopinath/FAlCon-DNS"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       0     1/2
       -1/2  5/4
       0     2/3  -1/3  2/3`,
      "0  2/3  -1/3  2/3  0",
    ),
    implicit: tableau(
      `0
       3/20   1/10
       9/10   -13/10  9/10
       17/10  -11/4   3/2   3/10
       1      -10/3   17/3  -10/3  1`,
      "1  -10/3  17/3  -10/3  1",
    ),
  },
  {
    id: "lz3a4a",
    name: "Liu-Zou RK.3.A.4a",
    aliases: [],
    citation: "Liu and Zou, 2006, J. Comput. Appl. Math. 190",
    order: 3,
    provenance: "published",
    checkedAgainst: ["venkateshgopinath/FAlCon-DNS"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       1/4  1/4
       0    1
       1/6  0    2/3  1/6`,
      "1/6  0  2/3  1/6  0",
    ),
    implicit: tableau(
      `0
       1/2
       1/4  -3/4  1
       0    -3    4
       1/6  0     2/3  -1/2  2/3`,
      "1/6  0  2/3  -1/2  2/3",
    ),
  },
  {
    id: "lz4a1",
    name: "Liu-Zou RK.4.A.1",
    aliases: [],
    citation: "Liu and Zou, 2006, J. Comput. Appl. Math. 190",
    order: 4,
    provenance: "published",
    checkedAgainst: ["venkateshgopinath/FAlCon-DNS"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/3
       1/6  1/6
       1/8  0    3/8
       1/8  0    3/8
       1/2  0    -3/2  1  1
       1/6  0    0     0  2/3  1/6`,
      "1/6  0  0  0  2/3  1/6  0",
    ),
    implicit: tableau(
      `0
       -1/6  1/2
       1/6   -1/3  1/2
       3/8   -3/8  0    1/2
       1/8   0     3/8  -1/2  1/2
       -1/2  0     3    -2    0    1/2
       1/6   0     0    0     2/3  -1/2  2/3`,
      "1/6  0  0  0  2/3  -1/2  2/3",
    ),
  },
  {
    id: "lz4a2",
    name: "Liu-Zou RK.4.A.2",
    aliases: [],
    citation: "Liu and Zou, 2006, J. Comput. Appl. Math. 190",
    order: 4,
    provenance: "published",
    checkedAgainst: ["Parallel-in-Time/qmat"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/3
       1/6  1/6
       1/8  0    3/8
       1/8  0    3/8
       1/2  0    -3/2  0  2
       1/6  0    0     0  2/3  1/6`,
      "1/6  0  0  0  2/3  1/6  0",
    ),
    implicit: tableau(
      `0
       -1/6  1/2
       1/6   -1/3  1/2
       3/8   -3/8  0    1/2
       1/8   0     3/8  -1/2  1/2
       -1/2  0     3    -3    1    1/2
       1/6   0     0    0     2/3  -1/2  2/3`,
      "1/6  0  0  0  2/3  -1/2  2/3",
    ),
  },
]);
