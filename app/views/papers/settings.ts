import { choice, type Settings, type ValuesOf } from "../../state/params.ts";

export const PAPERS = ["ars", "boscarino", "hundsdorfer", "wang-ruuth", "notes"] as const;

const params = { paper: choice(PAPERS) };

export const papersSettings: Settings<ValuesOf<typeof params>> = { view: "papers", params };
