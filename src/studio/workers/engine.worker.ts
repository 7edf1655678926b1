import { expose } from "comlink";
import { adequateGreedily } from "../../core/adequation/greedy";
import { loadProject } from "../../core/project/load";
import { prepareProject } from "../../core/project/prepare";
import type { Project } from "../../core/project/project";
import type { Outcome } from "../../core/syntax/diagnostic";
import { timelineOf, type Timeline } from "../../core/views/timeline";

const engine = {
  /** Answers as soon as the worker's code has loaded. */
  ready(): void {},

  schedule(project: Project): Outcome<Timeline> {
    const { problem, diagnostics } = prepareProject(loadProject(project));
    if (!problem) return { diagnostics };
    const scheduled = adequateGreedily(problem);
    return {
      value: scheduled.value && timelineOf(scheduled.value),
      diagnostics: [...diagnostics, ...scheduled.diagnostics],
    };
  },
};

export type EngineWorker = typeof engine;
expose(engine);
