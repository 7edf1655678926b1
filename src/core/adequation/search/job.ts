import type { Workload } from "../engine/workload";

/** What a thread needs to search. Plain data. */
export type SearchJob = { readonly kind: "single"; readonly workload: Workload; readonly lowerBound: number };
