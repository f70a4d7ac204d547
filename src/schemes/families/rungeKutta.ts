import { tableau } from "../catalogue/entry.ts";
import { definitions, type Family } from "./family.ts";

const ARS = "Ascher, Ruuth and Spiteri, 1997";
const PARESCHI_RUSSO = "Pareschi and Russo, 2005, J. Sci. Comput. 25";

/** The middle root of 6γ³ − 18γ² + 9γ − 1. */
const GAMMA = "0.435866521508458999416";

const sspGamma = { key: "gamma", symbol: "γ", range: [0, 2] } as const;
const SSP_NOTE = "The implicit half is A-stable from γ = 1/4 on, and L-stable at γ = 1 ± 1/√2.";

export const rungeKuttaFamilies: Family[] = [
  {
    id: "family-ars232",
    name: "ARS(2,3,2) family",
    label: "ARS(2,3,2)",
    citation: `${ARS}, §2.5`,
    order: 2,
    note: "δ changes only the explicit half. At −2√2/3 that has the stability region of a scheme of order 3.",
    parameters: [{ key: "delta", symbol: "δ", range: [-2, 1] }],
    members: [{ name: "ARS(2,3,2)", id: "ars232", values: ["-2*sqrt(2)/3"] }],
    derived: definitions("γ = (2-sqrt(2))/2"),
    coefficients: {
      kind: "rk",
      explicit: tableau("0 \n γ \n δ 1-δ", "0 1-γ γ"),
      implicit: tableau("0 \n 0 γ \n 0 1-γ γ", "0 1-γ γ"),
    },
  },
  {
    id: "family-ars343",
    name: "ARS(3,4,3) family",
    label: "ARS(3,4,3)",
    citation: `${ARS}, §2.7`,
    order: 3,
    note: "The two free entries are in the last row of the explicit half.",
    parameters: [
      { key: "a42", symbol: "â₄₂", range: [-2, 2] },
      { key: "a43", symbol: "â₄₃", range: [-2, 2] },
    ],
    members: [
      { name: "ARS(3,4,3)", id: "ars343", values: ["0.5529291480359398235729", "0.5529291480359398235729"] },
      {
        name: "MARS(3,4,3)",
        id: "mars343",
        values: ["-0.8319339010630845287983", "1.201521342910211866573"],
      },
    ],
    derived: definitions(`
      γ = ${GAMMA}
      b₁ = -3/2*γ^2+4*γ-1/4
      b₂ = 3/2*γ^2-5*γ+5/4
      â₃₂ = (-1+9/2*γ-3/2*γ^2)*â₄₂+(-11/4+21/2*γ-15/4*γ^2)*â₄₃+4-25/2*γ+9/2*γ^2`),
    coefficients: {
      kind: "rk",
      explicit: tableau("0 \n γ \n (1+γ)/2-â₃₂ â₃₂ \n 1-â₄₂-â₄₃ â₄₂ â₄₃", "0 b₁ b₂ γ"),
      implicit: tableau("0 \n 0 γ \n 0 (1-γ)/2 γ \n 0 b₁ b₂ γ", "0 b₁ b₂ γ"),
    },
  },
  {
    id: "family-ssp222",
    name: "SSP2(2,2,2) family",
    label: "SSP2(2,2,2)",
    citation: PARESCHI_RUSSO,
    order: 2,
    note: SSP_NOTE,
    parameters: [sspGamma],
    members: [
      { name: "SSP2(2,2,2)", id: "ssp222", values: ["1-1/sqrt(2)"] },
      { name: "SSP2(2,2,2), γ = 1 + 1/√2", id: "ssp222-plus", values: ["1+1/sqrt(2)"] },
      { name: "SSP2(2,2,2)-PM", id: "ssp222-pm", values: ["0.24"] },
    ],
    derived: [],
    coefficients: {
      kind: "rk",
      explicit: tableau("0 \n 1", "1/2 1/2"),
      implicit: tableau("γ \n 1-2*γ γ", "1/2 1/2"),
    },
  },
  {
    id: "family-ssp332",
    name: "SSP3(3,3,2) family",
    label: "SSP3(3,3,2)",
    citation: PARESCHI_RUSSO,
    order: 2,
    note: SSP_NOTE,
    parameters: [sspGamma],
    members: [
      { name: "SSP3(3,3,2)", id: "ssp332", values: ["1-1/sqrt(2)"] },
      { name: "SSP3(3,3,2), γ = 1 + 1/√2", id: "ssp332-plus", values: ["1+1/sqrt(2)"] },
    ],
    derived: [],
    coefficients: {
      kind: "rk",
      explicit: tableau("0 \n 1 \n 1/4 1/4", "1/6 1/6 2/3"),
      implicit: tableau("γ \n 1-2*γ γ \n 1/2-γ 0 γ", "1/6 1/6 2/3"),
    },
  },
  {
    id: "family-bhr553",
    name: "BHR(5,5,3) family",
    label: "BHR(5,5,3)",
    citation: "Boscarino, 2009, §4",
    order: 3,
    note: "The implicit half is L-stable for γ from 0.2237 to 0.5728. The formulas have poles, as where c₄ meets c₃.",
    parameters: [
      { key: "gamma", symbol: "γ", range: [0.2, 0.6] },
      { key: "c4", symbol: "c₄", range: [0.1, 3] },
    ],
    members: [
      { name: "BHR(5,5,3)", id: "bhr553", values: [GAMMA, "2684624/1147171"] },
      { name: "BHR(5,5,3), γ₂", id: "bhr553-g2", values: ["0.57281606248208", "3532944/5360597"] },
      { name: "BHR(5,5,3)*", id: "bhr553-star", values: [GAMMA, "1.5"] },
    ],
    // The solution of equations (15) to (17).
    derived: definitions(`
      c₂ = 2*γ
      c₃ = 2*(6*γ^2-6*γ+1)/(3*(2*γ^2-4*γ+1))
      b₃ = ((1/2-γ)*c₄-(1/3-γ))/(c₃*(c₄-c₃))
      b₄ = ((1/3-γ)-(1/2-γ)*c₃)/(c₄*(c₄-c₃))
      b₁ = 1-b₃-b₄-γ
      a₃₂ = c₃*(c₃-c₂)/(2*c₂)
      a₄₃ = (c₄^2/2-γ*c₄+c₂*a₃₂*b₃/b₄)/(c₃+2*a₃₂)
      a₄₂ = a₃₂*(a₄₃/γ-b₃/b₄)
      â₃₂ = c₃^2/(2*c₂)
      â₄₃ = c₄^2/(2*c₃)
      â₅₂ = -b₃*â₃₂/γ
      â₅₄ = ((1/12-b₄*â₄₃*c₃^2)/γ-(1/2-â₅₂*c₂)*c₃)/(c₄*(c₄-c₃))
      â₅₃ = (1/2-â₅₂*c₂-â₅₄*c₄)/c₃`),
    coefficients: {
      kind: "rk",
      explicit: tableau("0 \n c₂ \n c₃-â₃₂ â₃₂ \n c₄-â₄₃ 0 â₄₃ \n 1-â₅₂-â₅₃-â₅₄ â₅₂ â₅₃ â₅₄", "b₁ 0 b₃ b₄ γ"),
      implicit: tableau(
        "0 \n γ γ \n c₃-a₃₂-γ a₃₂ γ \n c₄-a₄₂-a₄₃-γ a₄₂ a₄₃ γ \n b₁ 0 b₃ b₄ γ",
        "b₁ 0 b₃ b₄ γ",
      ),
    },
  },
];
