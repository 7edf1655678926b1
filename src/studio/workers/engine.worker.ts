import { expose } from "comlink";
import { adequateGreedily } from "../../core/adequation/greedy";
import { warnOfIgnoredPeriods } from "../../core/adequation/rules/ignored-periods";
import { withFixes } from "../../core/assist/fixes/with-fixes";
import { loadProject } from "../../core/project/load";
import { prepareProject } from "../../core/project/prepare";
import type { Project } from "../../core/project/project";
import type { Outcome } from "../../core/syntax/diagnostic";
import { timelineOf, type Timeline } from "../../core/views/timeline";

const engine = {
  /** Answers as soon as the worker's code has loaded. */
  ready(): void {},

  schedule(project: Project): Outcome<Timeline> {
    const loaded = loadProject(project);
    const { problem, diagnostics } = prepareProject(loaded);
    if (!problem) return { diagnostics: withFixes(loaded, diagnostics) };
    const scheduled = adequateGreedily(problem);
    return {
      value: scheduled.value && timelineOf(scheduled.value),
      diagnostics: withFixes(loaded, [
        ...diagnostics,
        ...warnOfIgnoredPeriods(problem.graph),
        ...scheduled.diagnostics,
      ]),
    };
  },
};

export type EngineWorker = typeof engine;
expose(engine);
