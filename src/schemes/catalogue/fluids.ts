import { family, tableau } from "./entry.ts";

export const fluids = family("Fluid solvers", [
  {
    id: "smr",
    name: "Spalart-Moser-Rogers",
    aliases: ["RKSMR", "SMR"],
    citation: "Spalart, Moser and Rogers, 1991, J. Comput. Phys. 96",
    order: 2,
    provenance: "published",
    checkedAgainst: ["DedalusProject/dedalus", "venkateshgopinath/FAlCon-DNS"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       8/15
       1/4   5/12
       1/4   0     3/4`,
      "1/4  0  3/4  0",
    ),
    implicit: tableau(
      `0
       29/96  37/160
       29/96  5/32    5/24
       29/96  5/32    3/8   1/6`,
      "29/96  5/32  3/8  1/6",
    ),
  },
  {
    id: "rkgfy",
    name: "RKGFY",
    aliases: [],
    citation: "Dedalus, credited there to Hollerbach and Marti",
    order: 2,
    provenance: "published",
    checkedAgainst: ["DedalusProject/dedalus"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1
       1/2  1/2`,
      "1/2  1/2  0",
    ),
    implicit: tableau(
      `0
       1/2  1/2
       1/2  0    1/2`,
      "1/2  0  1/2",
    ),
  },
  {
    id: "cb3e",
    name: "IMEXRKCB3e",
    aliases: [],
    citation: "Cavaglieri and Bewley, 2015, J. Comput. Phys. 286",
    order: 3,
    provenance: "published",
    checkedAgainst: ["venkateshgopinath/FAlCon-DNS"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/3
       0    1
       0    3/4  1/4`,
      "0  3/4  -1/4  1/2",
    ),
    implicit: tableau(
      `0
       0  1/3
       0  1/2  1/2
       0  3/4  -1/4  1/2`,
      "0  3/4  -1/4  1/2",
    ),
  },
  {
    id: "cb3f",
    name: "IMEXRKCB3f",
    aliases: [],
    citation: "Cavaglieri and Bewley, 2015, J. Comput. Phys. 286",
    order: 3,
    provenance: "published",
    checkedAgainst: ["venkateshgopinath/FAlCon-DNS"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       49/50
       13244205847/647648310246     13419997131/686433909488
       -2179897048956/603118880443  231677526244/1085522130027  3007879347537/683461566472`,
      "-2179897048956/603118880443  99189146040/891495457793  6064140186914/1415701440113  146791865627/668377518349",
    ),
    implicit: tableau(
      `0
       49/100                       49/100
       -785157464198/1093480182337  -30736234873/978681420651  983779726483/1246172347126
       -2179897048956/603118880443  99189146040/891495457793   6064140186914/1415701440113  146791865627/668377518349`,
      "-2179897048956/603118880443  99189146040/891495457793  6064140186914/1415701440113  146791865627/668377518349",
    ),
  },
  {
    id: "cb4",
    name: "IMEXRKCB4",
    aliases: [],
    citation: "Cavaglieri and Bewley, 2015, J. Comput. Phys. 286",
    order: 4,
    provenance: "published",
    checkedAgainst: ["venkateshgopinath/FAlCon-DNS"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       153985248130/1004999853329  902825336800/1512825644809
       232049084587/1377130630063  99316866929/820744730663    82888780751/969573940619
       232049084587/1377130630063  322009889509/2243393849156  57501241309/765040883867     76345938311/676824576433
       232049084587/1377130630063  322009889509/2243393849156  -195109672787/1233165545817  -4099309936455/6310162971841  1395992540491/933264948679`,
      "232049084587/1377130630063  322009889509/2243393849156  -195109672787/1233165545817  -340582416761/705418832319  463396075661/409972144477  323177943294/1626646580633",
    ),
    implicit: tableau(
      `0
       1/8                         1/8
       216145252607/961230882893   257479850128/1143310606989   30481561667/101628412017
       232049084587/1377130630063  -381180097479/1276440792700  -54660926949/461115766612    344309628413/552073727558
       232049084587/1377130630063  322009889509/2243393849156   -100836174740/861952129159   -250423827953/1283875864443  1/2
       232049084587/1377130630063  322009889509/2243393849156   -195109672787/1233165545817  -340582416761/705418832319   463396075661/409972144477  323177943294/1626646580633`,
      "232049084587/1377130630063  322009889509/2243393849156  -195109672787/1233165545817  -340582416761/705418832319  463396075661/409972144477  323177943294/1626646580633",
    ),
  },
  {
    id: "lirk3",
    name: "LIRK3",
    aliases: ["CFNLIRK3", "CFN343"],
    citation: "Calvo, de Frutos and Novo, 2001, Appl. Numer. Math. 37",
    order: 3,
    provenance: "derived",
    checkedAgainst: ["venkateshgopinath/FAlCon-DNS"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       0.435866521508458999416
       1.067933260754229499708  -7/20
       0                        1.98917572467984609768  -0.98917572467984609768`,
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
    id: "lirk4",
    name: "LIRK4",
    aliases: ["CFN564"],
    citation: "Calvo, de Frutos and Novo, 2001, Appl. Numer. Math. 37",
    order: 4,
    provenance: "published",
    checkedAgainst: ["venkateshgopinath/FAlCon-DNS"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       -1/4     1
       -13/100  43/75  8/75
       -6/85    42/85  179/1360  -15/272
       0        79/24  -5/8      25/2     -85/6`,
      "0  25/24  -49/48  125/16  -85/12  1/4",
    ),
    implicit: tableau(
      `0
       0  1/4
       0  1/2       1/4
       0  17/50     -1/25      1/4
       0  371/1360  -137/2720  15/544  1/4
       0  25/24     -49/48     125/16  -85/12  1/4`,
      "0  25/24  -49/48  125/16  -85/12  1/4",
    ),
  },
  {
    id: "pc2",
    name: "PC2",
    aliases: ["Trap2 with δf = 1"],
    citation: "MagIC predictor-corrector, credited there to Jameson, Schmidt and Turkel, 1981",
    order: 2,
    provenance: "published",
    checkedAgainst: ["magic-sph/magic", "magic-sph/pizza", "venkateshgopinath/FAlCon-DNS"],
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
       1/2  1/2
       1/2  0    1/2
       1/2  0    0    1/2`,
      "1/2  0  0  1/2",
    ),
  },
]);
