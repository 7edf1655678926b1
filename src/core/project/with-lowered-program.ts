import { hasPrograms } from "./has-programs";
import type { Project } from "./project";

/** The step before `loadProject`. It is `lowerProject`, but fetches the front ends only for a project that needs them. */
export async function withLoweredProgram(project: Project): Promise<Project> {
  return hasPrograms(project) ? (await import("./lower-project")).lowerProject(project) : project;
}
