import { family, tableau } from "./entry.ts";

export const atmosphere = family("Atmosphere models", [
  {
    id: "ark2",
    name: "ARK2(2,3,2)",
    aliases: ["PETSc 2e", "ARK2GKC", "Giraldo ARK2"],
    citation: "Giraldo, Kelly and Constantinescu, 2013, SIAM J. Sci. Comput. 35",
    order: 2,
    provenance: "published",
    checkedAgainst: ["LLNL/sundials", "drreynolds/rklab", "petsc/petsc"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       2-sqrt(2)
       (3-2*sqrt(2))/6  (3+2*sqrt(2))/6`,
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
    id: "trap2",
    name: "Trap2(2,3,2)",
    aliases: [],
    citation: "Lock, Wood and Weller, 2014, Q. J. R. Meteorol. Soc. 140",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimateMachine.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1
       1/2  1/2
       1/2  0    1/2`,
      "1/2  0  1/2  0",
    ),
    implicit: tableau(
      `0
       0
       1/2  0  1/2
       1/2  0  0    1/2`,
      "1/2  0  0  1/2",
    ),
  },
  {
    id: "dbm453",
    name: "DBM453",
    aliases: [],
    citation: "Vogl, Steyer, Reynolds, Ullrich and Woodward, 2019, J. Adv. Model. Earth Syst. 11",
    order: 3,
    provenance: "published",
    checkedAgainst: [
      "drreynolds/rklab",
      "magic-sph/magic",
      "magic-sph/pizza",
      "venkateshgopinath/FAlCon-DNS",
    ],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       0.10306208811591838
       -0.94124866143519894  1.6626399742527356
       -1.3670975201437765   1.3815852911016873   1.2673234025619065
       -0.81287582068772448  0.81223739060505738  0.90644429603699305  0.094194134045674111`,
      "0.87795339639076675  -0.72692641526151547  0.7520413715737272  -0.22898029400415088  0.32591194130117247",
    ),
    implicit: tableau(
      `0
       -0.2228498531852541   0.32591194130117247
       -0.46801347074080545  0.86349284225716961   0.32591194130117247
       -0.46509906651927421  0.81063103116959553   0.61036726756832357  0.32591194130117247
       0.87795339639076675   -0.72692641526151547  0.7520413715737272   -0.22898029400415088  0.32591194130117247`,
      "0.87795339639076675  -0.72692641526151547  0.7520413715737272  -0.22898029400415088  0.32591194130117247",
    ),
  },
  {
    id: "homme-m1",
    name: "HOMME M1",
    aliases: ["HOMMEM1"],
    citation: "Guba, Taylor, Bradley, Bosler and Steyer, 2020, Geosci. Model Dev. 13",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/5
       0    1/5
       0    0    1/3
       0    0    0    1/2
       0    0    0    0    1`,
      "0  0  0  0  1  0",
    ),
    implicit: tableau(
      `0
       0     1/5
       0     0     1/5
       0     0     0    1/3
       0     0     0    0    1/2
       5/18  5/18  0    0    0    4/9`,
      "5/18  5/18  0  0  0  4/9",
    ),
  },
]);
