import type { SourceFile } from "../../syntax/tree";
import { BLOCK_HEADER } from "../blocks";
import type { Step } from "../plan/plan";
import { sequenceName, type Generation } from "./generation";
import { Namer } from "./names";
import { StepWriter } from "./steps";
import { Storage } from "./storage";
import { block, comment, fileText, GENERATED_NOTICE, paragraphs, stringLiteral } from "./text";
import { APPLICATION_HEADER } from "./user-files";
import { WorkWriter } from "./work";

const LEGEND = [
  "/* Each sequence is a thread, and i is its iteration. A step waits until its inputs are full and its outputs empty,",
  "   works, then says so. The dates are those of the schedule: the results do not depend on them. */",
];

/** `symbol` names both the file and the `adq_operator` that it defines. */
export function operatorFile(
  generation: Generation,
  operator: number,
  sequences: readonly number[],
  symbol: string,
): SourceFile {
  const { plan, problem } = generation;
  const { name, type } = problem.operators[operator];
  const storage = new Storage(generation);
  const work = new WorkWriter(generation, storage);
  const writer = new StepWriter(generation, storage, work);
  const namer = new Namer();

  const threads = sequences.map((sequence) => {
    const { medium, steps } = plan.sequences[sequence];
    const label = sequenceName(generation, sequence);
    const loop = loopOf(writer, steps);
    if (medium === undefined) {
      const setup = [...work.libraryCalls.values()].flatMap((call) => call.setup ?? []);
      return {
        label,
        run: "compute",
        title: "The operations, in the order of the schedule.",
        body: paragraphs([setup, loop]),
      };
    }
    const title = `The transfers through the gate on ${label} (${problem.media[medium].kind}).`;
    return { label, run: `communicate_${namer.fresh(label)}`, title, body: loop };
  });

  const table = threads.map(({ label, run }) => `{${stringLiteral(label)}, ${run}},`);
  const fields = [stringLiteral(name), stringLiteral(type), "sequences", "ADQ_COUNT(sequences)"];
  const text = fileText([
    [comment(`The operator ${name}, of type ${type}. ${GENERATED_NOTICE}`)],
    ['#include "adequa.h"', `#include "${BLOCK_HEADER}"`, `#include "${APPLICATION_HEADER}"`],
    ["#include <string.h>"],
    ...storage.declarations(),
    [...work.libraryCalls.values()].flatMap((call) => call.state ?? []),
    LEGEND,
    ...threads.map(({ run, title, body }) => [comment(title), ...block(`static void ${run}(void)`, body)]),
    block("static const adq_sequence sequences[] =", table, "};"),
    [`const adq_operator ${symbol} = {${fields.join(", ")}};`],
  ]);
  return { path: `${symbol}.c`, text };
}

function loopOf(writer: StepWriter, steps: readonly Step[]): string[] {
  if (steps.length === 0) return [comment("The schedule puts nothing here.")];
  const lastStage = steps.reduce((last, { stage }) => Math.max(last, stage), 0);
  if (lastStage === 0) {
    const body = steps.map((step) => [writer.heading(step), ...writer.statements(step)]);
    return block("for (long i = 0; i < adq_iterations; i++)", paragraphs(body));
  }
  const body = steps.map((step) => [
    writer.heading(step),
    step.stage === 0 ? "i = pass;" : `i = pass - ${step.stage};`,
    ...block("if (adq_runs(i))", writer.statements(step)),
  ]);
  return [
    comment("A pass lasts one hyper-period. A step that starts later than that works for an earlier iteration."),
    ...block(`for (long pass = 0, i; pass - ${lastStage} < adq_iterations; pass++)`, paragraphs(body)),
  ];
}
