import { isProgramPath } from "../synchronous/language";
import type { Project } from "./project";

export const hasPrograms = ({ files, program }: Project): boolean =>
  program !== undefined || files.some(({ path }) => isProgramPath(path));

/** The step before `loadProject`. It is `lowerProject`, but fetches the front ends only for a project that needs them. */
export async function withLoweredProgram(project: Project): Promise<Project> {
  return hasPrograms(project) ? (await import("./lower-project")).lowerProject(project) : project;
}
