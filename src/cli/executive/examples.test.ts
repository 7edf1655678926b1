import { afterAll, expect, test } from "vitest";
import { EXAMPLES } from "../../core/examples";
import { loadProject } from "../../core/project/load";
import { lowerProject } from "../../core/project/lower-project";
import { prepareProject } from "../../core/project/prepare";
import { describeCompiled, succeed } from "../../../e2e/support/compiled/toolchain";
import {
  expectEvaluatorsOutputs,
  PROGRAMS,
  runOptions,
  Workshop,
  writeInputs,
} from "../../../e2e/support/compiled/trial";

describeCompiled("running the C of the examples", () => {
  const workshop = new Workshop();
  afterAll(() => workshop.remove());

  test.concurrent.each(EXAMPLES)("$name", async ({ project }) => {
    const problem = prepareProject(loadProject(lowerProject(project)), "respected").problem!;
    const folder = workshop.generate(problem);
    await workshop.build(folder);
    const hasOwnCode = problem.graph.operations.some(
      ({ id, definition }) => !id.includes(":") && !/^(Int|Float|Bool)\./.test(definition),
    );
    if (!hasOwnCode) return expectEvaluatorsOutputs(folder, problem, 1);
    writeInputs(folder, problem, 1);
    for (const program of PROGRAMS) expect(await succeed(folder, [program, "2", ...runOptions(1).slice(1)])).toBe("");
  });
});
