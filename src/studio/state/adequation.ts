import { create } from "zustand";
import type { Project } from "../../core/project/project";
import type { Timeline } from "../../core/views/timeline";
import type { Diagnostic } from "../../core/syntax/diagnostic";

/** What the engine's worker last said about the project. */
export interface AdequationState {
  /** The revision that `diagnostics` describe. */
  readonly revision: number;
  /** The project at that revision: the text that their places are in. */
  readonly project?: Project;
  /** Of every stage, from parsing to scheduling. */
  readonly diagnostics: readonly Diagnostic[];
  /** The last good schedule, which stays while the text is broken. */
  readonly timeline?: Timeline;
  /** The latest run gave no schedule, so `timeline` is that of an earlier text. */
  readonly outOfDate: boolean;
  readonly running: boolean;
}

export const useAdequation = create<AdequationState>(() => ({
  revision: -1,
  diagnostics: [],
  outOfDate: false,
  running: false,
}));
