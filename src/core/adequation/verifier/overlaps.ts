import { addTo, describeTransfer, type Context, type Hop } from "./context";
import type { Rule } from "./violation";

/** A stretch of time on one resource. A periodic schedule would fold these into its hyper-period before the sweep. */
interface Occupation {
  readonly start: number;
  readonly end: number;
  readonly condition: number;
  readonly label: string;
}

export function checkOverlaps(context: Context, hops: readonly Hop[]): void {
  const { problem, schedule } = context;
  const operators = new Map<string, Occupation[]>();
  schedule.operations.forEach(({ id, operator, start, end }, index) => {
    const { condition } = problem.graph.operations[index];
    addTo(operators, operator, { start, end, condition, label: `\`${id}\`` });
  });
  for (const [name, occupations] of operators) sweep(context, "operator-overlap", name, occupations);

  const media = new Map<string, Occupation[]>();
  for (const { transfer, medium, condition } of hops) {
    if (!problem.media[medium].contention) continue;
    const { start, end } = transfer;
    addTo(media, transfer.medium, { start, end, condition, label: describeTransfer(transfer) });
  }
  for (const [name, occupations] of media) sweep(context, "medium-overlap", name, occupations);
}

function sweep({ facts, report }: Context, rule: Rule, resource: string, occupations: readonly Occupation[]): void {
  // For each condition, the occupation that ends last among those that have started.
  const running = new Map<number, Occupation>();
  for (const next of occupations.filter(({ start, end }) => start < end).sort((a, b) => a.start - b.start)) {
    for (const [condition, other] of running) {
      if (other.end <= next.start) running.delete(condition);
      else if (!facts.areExclusive(condition, next.condition)) {
        report(rule, `${other.label} and ${next.label} both occupy \`${resource}\` at ${next.start}`);
        break;
      }
    }
    if (next.end > (running.get(next.condition)?.end ?? -Infinity)) running.set(next.condition, next);
  }
}
