import { family, tableau } from "./entry.ts";

export const imkg = family("IMKG", [
  {
    id: "imkg232a",
    name: "IMKG232a",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       0    1/2
       0    0    1`,
      "0  0  1  0",
    ),
    implicit: tableau(
      `0
       0  (2-sqrt(2))/2
       0  (-1+sqrt(2))/2  (2-sqrt(2))/2
       0  0               1`,
      "0  0  1  0",
    ),
  },
  {
    id: "imkg232b",
    name: "IMKG232b",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/2
       0    1/2
       0    0    1`,
      "0  0  1  0",
    ),
    implicit: tableau(
      `0
       0  (2+sqrt(2))/2
       0  (-1-sqrt(2))/2  (2+sqrt(2))/2
       0  0               1`,
      "0  0  1  0",
    ),
  },
  {
    id: "imkg242a",
    name: "IMKG242a",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       0    1/3
       0    0    1/2
       0    0    0    1`,
      "0  0  0  1  0",
    ),
    implicit: tableau(
      `0
       0
       0  0  (2-sqrt(2))/2
       0  0  (-1+sqrt(2))/2  (2-sqrt(2))/2
       0  0  0               1`,
      "0  0  0  1  0",
    ),
  },
  {
    id: "imkg242b",
    name: "IMKG242b",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       0    1/3
       0    0    1/2
       0    0    0    1`,
      "0  0  0  1  0",
    ),
    implicit: tableau(
      `0
       0
       0  0  (2+sqrt(2))/2
       0  0  (-1-sqrt(2))/2  (2+sqrt(2))/2
       0  0  0               1`,
      "0  0  0  1  0",
    ),
  },
  {
    id: "imkg252a",
    name: "IMKG252a",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       0    1/6
       0    0    3/8
       0    0    0    1/2
       0    0    0    0    1`,
      "0  0  0  0  1  0",
    ),
    implicit: tableau(
      `0
       0
       0
       0  0  0  (2-sqrt(2))/2
       0  0  0  (-1+sqrt(2))/2  (2-sqrt(2))/2
       0  0  0  0               1`,
      "0  0  0  0  1  0",
    ),
  },
  {
    id: "imkg252b",
    name: "IMKG252b",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       0    1/6
       0    0    3/8
       0    0    0    1/2
       0    0    0    0    1`,
      "0  0  0  0  1  0",
    ),
    implicit: tableau(
      `0
       0
       0
       0  0  0  (2+sqrt(2))/2
       0  0  0  (-1-sqrt(2))/2  (2+sqrt(2))/2
       0  0  0  0               1`,
      "0  0  0  0  1  0",
    ),
  },
  {
    id: "imkg253a",
    name: "IMKG253a",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       0    1/6
       0    0    3/8
       0    0    0    1/2
       0    0    0    0    1`,
      "0  0  0  0  1  0",
    ),
    implicit: tableau(
      `0
       0
       0  0  (3-sqrt(3))/6
       0  0  (2-sqrt(3))/3  (3-sqrt(3))/6
       0  0  0              sqrt(3)/6      (3-sqrt(3))/6
       0  0  0              0              1`,
      "0  0  0  0  1  0",
    ),
  },
  {
    id: "imkg254a",
    name: "IMKG254a",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       0    1/6
       0    0    3/8
       0    0    0    1/2
       0    0    0    0    1`,
      "0  0  0  0  1  0",
    ),
    implicit: tableau(
      `0
       0  -1/2
       0  -3/10  1
       0  0      5/6  1
       0  0      0    -3/2  2
       0  0      0    0     1`,
      "0  0  0  0  1  0",
    ),
  },
  {
    id: "imkg254b",
    name: "IMKG254b",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       0    1/6
       0    0    3/8
       0    0    0    1/2
       0    0    0    0    1`,
      "0  0  0  0  1  0",
    ),
    implicit: tableau(
      `0
       0  -1/2
       0  -1/20  1
       0  0      5/4  1
       0  0      0    -1/2  1
       0  0      0    0     1`,
      "0  0  0  0  1  0",
    ),
  },
  {
    id: "imkg254c",
    name: "IMKG254c",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 2,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       0    1/6
       0    0    3/8
       0    0    0    1/2
       0    0    0    0    1`,
      "0  0  0  0  1  0",
    ),
    implicit: tableau(
      `0
       0  1/6
       0  1/20  1/6
       0  0     5/36  1/6
       0  0     0     1/3  1/6
       0  0     0     0    1`,
      "0  0  0  0  1  0",
    ),
  },
  {
    id: "imkg343a",
    name: "IMKG343a",
    aliases: [],
    citation: "Steyer, Vogl, Taylor and Guba, 2019, arXiv:1906.07219",
    order: 3,
    provenance: "published",
    checkedAgainst: ["CliMA/ClimaTimeSteppers.jl"],
    inPapers: false,
    kind: "rk",
    explicit: tableau(
      `0
       1/4
       0    2/3
       1/3  0    1/3
       1/4  0    0    3/4`,
      "1/4  0  0  3/4  0",
    ),
    implicit: tableau(
      `0
       0    -1/3
       0    -1/3  1
       1/3  0     -2/3  1
       1/4  0     0     3/4`,
      "1/4  0  0  3/4  0",
    ),
  },
]);
