import type { Project } from "../../core/project/project";
import { openProject } from "../state/project";
import { useStoredProject } from "./store";

/** Stores a new project and opens it. Gives its id. */
export function createProject(project: Project, name: string): Promise<string> {
  const id = crypto.randomUUID();
  useStoredProject.setState({ id });
  openProject(project, name);
  return Promise.resolve(id);
}

export { useStoredProject };
