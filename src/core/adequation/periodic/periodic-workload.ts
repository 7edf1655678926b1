import type { Operation } from "../../flatten/flat-graph";
import { groupLists, type Lists } from "../engine/lists";
import { workloadOf, type Durations, type Workload } from "../engine/workload";
import type { Problem } from "../problem";
import { unrolled } from "./unroll";

/** Operators are booked task by task, since periods are strict; media are booked run by run. Plain data. */
export interface PeriodicWorkload {
  readonly hyperPeriod: number;
  /** A task stands for all the runs of an operation, and its date is that of the first. */
  readonly tasks: Workload;
  readonly period: Float64Array;
  /** The runs of task t are `firstRun[t]` up to `firstRun[t + 1]`. */
  readonly firstRun: Int32Array;
  readonly taskOf: Int32Array;
  /** A handover here joins a reader to the run of the delay that stored its value. */
  readonly runs: Workload;
  /** For each handover of the runs, 1 if its value was stored in the hyper-period before. */
  readonly wraps: Uint8Array;
  /** For each task, the handovers of which one of its runs is either end. */
  readonly handoversOf: Lists;
}

/** Gives also the problem whose operations are the runs. */
export function periodicWorkloadOf(
  problem: Problem,
  hyperPeriod: number,
): { workload: PeriodicWorkload; ofRuns: Problem } {
  const { operations, data } = problem.graph;
  const { graph, firstRun } = unrolled(problem.graph, hyperPeriod);
  const taskOf = new Int32Array(graph.operations.length);
  operations.forEach((_, task) => taskOf.fill(task, firstRun[task], firstRun[task + 1]));
  const ofRuns = { ...problem, graph, durations: Array.from(taskOf, (task) => problem.durations[task]) };
  const tasks = workloadOf(problem);
  const runs = workloadOf(ofRuns);

  const gathers = ({ inputs }: Operation): boolean => inputs.some(({ datum, size }) => size > data[datum].size);
  const wraps = Uint8Array.from(runs.handovers, ({ delay }) => (delay === firstRun[taskOf[delay]] ? 1 : 0));
  const handovers = runs.handovers.map((handover, index) => {
    const step = wraps[index] ? firstRun[taskOf[handover.delay] + 1] - 1 - handover.delay : -1;
    return { ...handover, delay: handover.delay + step, message: handover.message + step };
  });
  const workload: PeriodicWorkload = {
    hyperPeriod,
    tasks: {
      ...tasks,
      handovers: tasks.handovers.map((own) => ({ ...own, waits: own.waits && !gathers(operations[own.reader]) })),
    },
    period: Float64Array.from(operations, ({ period }) => period ?? hyperPeriod),
    firstRun,
    taskOf,
    runs: { ...runs, handovers },
    wraps,
    handoversOf: groupLists(
      tasks.size,
      handovers.flatMap(({ delay, reader }) => [taskOf[delay], taskOf[reader]]),
      handovers.flatMap((_, index) => [index, index]),
    ),
  };
  return { workload, ofRuns };
}

export function withDurations(workload: PeriodicWorkload, durations: Durations): PeriodicWorkload {
  return { ...workload, tasks: { ...workload.tasks, durations } };
}

/** Forbids each task the operators on which it would outlast its period. */
export function withinPeriods({ tasks: { durations, topology }, period }: PeriodicWorkload): Durations {
  const count = topology.operatorCount;
  const row = durations.row.map((_, task) => task * count);
  const table = Float64Array.from({ length: row.length * count }, (_, cell) => {
    const task = Math.floor(cell / count);
    const duration = durations.table[durations.row[task] + (cell % count)];
    return duration <= period[task] ? duration : Infinity;
  });
  return { table, row };
}

export function durationsOfTask({ durations: { table, row }, topology }: Workload, task: number): Float64Array {
  return table.subarray(row[task], row[task] + topology.operatorCount);
}

export function shortestDuration(tasks: Workload, task: number): number {
  return durationsOfTask(tasks, task).reduce((one, other) => Math.min(one, other));
}
