import { expose } from "comlink";
import { adequateGreedily } from "../../core/adequation/greedy";
import { warnOfIgnoredPeriods } from "../../core/adequation/rules/ignored-periods";
import { withFixes } from "../../core/assist/fixes/with-fixes";
import { loadProject } from "../../core/project/load";
import { prepareProject } from "../../core/project/prepare";
import type { Project } from "../../core/project/project";
import type { Outcome } from "../../core/syntax/diagnostic";
import { timelineOf, type Timeline } from "../../core/views/timeline";
import { engineQueries, type EngineQueryName, type KeptRuns } from "./engine-queries";

let runs: KeptRuns = {};
let lastOpening: number | undefined;

const engine = {
  /** Answers as soon as the worker's code has loaded. */
  ready(): void {},

  schedule(project: Project, opening: number, revision: number): Outcome<Timeline> {
    if (opening !== lastOpening) [runs, lastOpening] = [{}, opening];
    const loaded = loadProject(project);
    const { graph, problem, diagnostics } = prepareProject(loaded);
    if (graph) runs = { ...runs, flattened: { revision, loaded, graph, problem } };
    if (!problem) return { diagnostics: withFixes(loaded, diagnostics) };
    const scheduled = adequateGreedily(problem);
    if (scheduled.value) {
      const run = { revision, loaded, graph: problem.graph, problem, schedule: scheduled.value };
      runs = { flattened: run, scheduled: run };
    }
    return {
      value: scheduled.value && timelineOf(scheduled.value),
      diagnostics: withFixes(loaded, [
        ...diagnostics,
        ...warnOfIgnoredPeriods(problem.graph),
        ...scheduled.diagnostics,
      ]),
    };
  },

  answer(name: EngineQueryName, parameters: readonly unknown[]): unknown {
    return (engineQueries[name] as (runs: KeptRuns, ...parameters: unknown[]) => unknown)(runs, ...parameters);
  },
};

export type EngineWorker = typeof engine;
expose(engine);
