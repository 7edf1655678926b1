import type { Outcome } from "../syntax/diagnostic";
import { lowerBoundOf } from "./bounds/lower-bound";
import { Builder } from "./engine/builder";
import { islandsOf } from "./engine/islands";
import { Network } from "./engine/network";
import { scheduleOf } from "./engine/to-schedule";
import { workloadOf } from "./engine/workload";
import { scheduleInOrder } from "./listing/list-scheduling";
import { meanDistances, meanDurations, orderBy, remainingPaths } from "./listing/priorities";
import { noRoute } from "./no-route";
import type { Problem } from "./problem";
import type { Schedule } from "./schedule";

/** List scheduling: the task with the longest remaining path goes first, on the operator where it ends first. */
export function adequateGreedily(problem: Problem): Outcome<Schedule> {
  const workload = workloadOf(problem);
  const islands = islandsOf(workload, new Network(workload.topology));
  if ("stranded" in islands) {
    return { diagnostics: [noRoute(problem, islands.stranded, islands.senderOn, islands.receiverOn)] };
  }
  const builder = new Builder({ ...workload, durations: islands.safe });
  const { size, tariff } = workload.messages;
  const distances = meanDistances(builder.network);
  const priority = remainingPaths(
    workload,
    meanDurations(builder.workload),
    (message) => size[message] * distances[tariff[message]],
  );
  scheduleInOrder(builder, orderBy(workload, priority), { trafficWeight: 0, trials: 4 });
  return {
    value: scheduleOf(problem, builder, lowerBoundOf({ ...workload, durations: islands.possible })),
    diagnostics: [],
  };
}
