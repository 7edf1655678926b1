import type { Project } from "../project/project";

/** A project that comes with the studio. */
export interface Example {
  readonly name: string;
  /** One sentence: what it is and what it shows. */
  readonly description: string;
  readonly project: Project;
}
