import type { Schedule } from "../adequation/schedule";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Such as `makespan 14 (lower bound 12), 7 operations on 2 of 3 operators, 1 transfer`. */
export function summarize({ makespan, lowerBound, operators, operations, transfers }: Schedule): string {
  const bound = makespan === lowerBound ? "optimal" : `lower bound ${lowerBound}`;
  const used = new Set(operations.map(({ operator }) => operator)).size;
  const work = `${counted(operations.length, "operation")} on ${used} of ${counted(operators.length, "operator")}`;
  return `makespan ${makespan} (${bound}), ${work}, ${counted(transfers.length, "transfer")}`;
}
