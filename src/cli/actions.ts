import { adequateGreedily } from "../core/adequation/greedy";
import type { Problem } from "../core/adequation/problem";
import { warnOfIgnoredPeriods } from "../core/adequation/rules/ignored-periods";
import type { Schedule } from "../core/adequation/schedule";
import { writeAdq } from "../core/export/adq";
import type { Outcome } from "../core/syntax/diagnostic";
import { writeText } from "./files";
import type { Option } from "./options";
import type { Workbench } from "./workbench";

export interface Action extends Option {
  readonly run: (workbench: Workbench, argument: string) => void | Promise<void>;
}

/** The options of `syndex` that are carried out in the order given. */
export const ACTIONS: readonly Action[] = [
  {
    flag: "--algo",
    argument: "FILE.alg",
    summary: "add the definitions of a file to the algorithm",
    run: (workbench, path) => workbench.loadAlgorithm(path),
  },
  {
    flag: "--flatten",
    argument: "CALL",
    summary: 'flatten a definition, such as main or "main(30, 12)"',
    run: (workbench, call) => workbench.flatten(call),
  },
  {
    flag: "--arch",
    argument: "FILE.arc",
    summary: "add the declarations of a file to the architecture",
    run: (workbench, path) => workbench.loadArchitecture(path),
  },
  {
    flag: "--durations",
    argument: "FILE.fd",
    summary: "load durations of operations",
    run: (workbench, path) => workbench.loadDurations(path),
  },
  {
    flag: "--com-durations",
    argument: "FILE.cd",
    summary: "load durations of communications",
    run: (workbench, path) => workbench.loadComDurations(path),
  },
  {
    flag: "--constraints",
    argument: "FILE.cts",
    summary: "load placement constraints",
    run: (workbench, path) => workbench.loadConstraints(path),
  },
  {
    flag: "--adeq-greedy",
    summary: "distribute and schedule with the greedy heuristic",
    run: (workbench) => workbench.adequate(adequateOnce),
  },
  {
    flag: "--dump-adeq",
    argument: "FILE.adq",
    summary: "write the schedule as JSON",
    run: (workbench, path) => writeText(path, writeAdq(workbench.schedule)),
  },
];

function adequateOnce(problem: Problem): Outcome<Schedule> {
  const { value, diagnostics } = adequateGreedily(problem);
  return { value, diagnostics: [...warnOfIgnoredPeriods(problem.graph), ...diagnostics] };
}
