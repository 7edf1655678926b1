import type { Builder, Plan } from "../engine/builder";

/** How a task chooses its operator: the one with the least end date plus these terms. */
export interface Preference {
  /** The weight of the time that its inputs would book on media. */
  readonly trafficWeight: number;
  /** How many of the most promising operators are tried with their transfers booked. */
  readonly trials: number;
}

/** Places the tasks in this order, each on its best operator. Gives nothing if a task is left without a route. */
export function scheduleInOrder(builder: Builder, order: Int32Array, preference: Preference): Plan | undefined {
  const { operatorCount } = builder.workload.topology;
  const promise = new Float64Array(operatorCount);
  const traffic = new Float64Array(operatorCount);
  builder.clear();
  for (let position = 0; position < order.length; position++) {
    builder.estimate(order[position], promise, traffic);
    for (let operator = 0; operator < operatorCount; operator++)
      promise[operator] += preference.trafficWeight * traffic[operator];
    if (!placeOnBest(builder, order[position], promise, preference)) return undefined;
  }
  return { order, operator: builder.operator.slice(), makespan: builder.makespan };
}

function indexOfLeast(values: Float64Array): number {
  let least = 0;
  for (let index = 1; index < values.length; index++) if (values[index] < values[least]) least = index;
  return least;
}

/** An estimate is optimistic, so trials stop once no other operator promises better than one that was tried. */
function placeOnBest(
  builder: Builder,
  task: number,
  promise: Float64Array,
  { trafficWeight, trials }: Preference,
): boolean {
  const trafficBefore = builder.router.traffic;
  let best = -1;
  let bestCost = Infinity;
  let operator = indexOfLeast(promise);
  for (let trial = 1; promise[operator] < bestCost; trial++) {
    const cost = builder.tryOn(task, operator) + trafficWeight * (builder.router.traffic - trafficBefore);
    if (cost < bestCost) {
      best = operator;
      bestCost = cost;
    }
    promise[operator] = Infinity;
    const next = indexOfLeast(promise);
    const finished = best >= 0 && (trial >= trials || promise[next] >= bestCost);
    if (finished && best === operator) return true;
    builder.withdraw();
    if (finished) break;
    operator = next;
  }
  return best >= 0 && builder.place(task, best) < Infinity;
}
