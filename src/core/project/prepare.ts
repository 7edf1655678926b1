import { buildProblem } from "../adequation/rules/build-problem";
import { flatten } from "../flatten/flatten";
import type { LoadedProject, PreparedProject } from "./project";

/** Flattens the main call and applies the rules. An error elsewhere in the algorithm stops neither. */
export function prepareProject(loaded: LoadedProject): PreparedProject {
  if (loaded.main === undefined) return { diagnostics: loaded.diagnostics };
  const flattened = flatten(loaded.algorithm, loaded.main);
  const graph = flattened.value;
  const built = graph && buildProblem({ ...loaded, graph });
  return {
    graph,
    problem: built?.value,
    diagnostics: [...loaded.diagnostics, ...flattened.diagnostics, ...(built?.diagnostics ?? [])],
  };
}
