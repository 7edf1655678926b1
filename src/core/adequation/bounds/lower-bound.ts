import { ALWAYS } from "../../flatten/flat-graph";
import { listOf } from "../engine/lists";
import type { Workload } from "../engine/workload";

/** The larger of the critical path and the mean load, with each task at its fastest. */
export function lowerBoundOf({ size, order, needs, messages, durations, condition, topology }: Workload): number {
  const end = new Float64Array(size);
  let path = 0;
  let load = 0;
  for (const task of order) {
    const row = durations.row[task];
    const fastest = durations.table.subarray(row, row + topology.operatorCount).reduce((a, b) => Math.min(a, b));
    for (const message of listOf(needs, task)) end[task] = Math.max(end[task], end[messages.sender[message]]);
    path = Math.max(path, (end[task] += fastest));
    if (condition[task] === ALWAYS) load += fastest;
  }
  return Math.max(path, Math.ceil(load / topology.operatorCount));
}
