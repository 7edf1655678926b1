import type { GeneratedFile } from "../../core/executive/generate";
import { error, type Outcome } from "../../core/syntax/diagnostic";
import type { KeptRuns } from "../workers/engine-queries";

export const executiveQueries = {
  async generatedC({ scheduled }: KeptRuns): Promise<Outcome<GeneratedFile[]>> {
    if (!scheduled) return { diagnostics: [error("no-schedule", "there is no schedule of the present text")] };
    try {
      const { generateC } = await import("../../core/executive/generate");
      return generateC(scheduled.problem, scheduled.schedule);
    } catch (reason) {
      return { diagnostics: [error("generator-failed", `the generator failed: ${String(reason)}`)] };
    }
  },
};
