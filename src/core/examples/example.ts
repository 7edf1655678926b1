import type { Project } from "../project/project";

/** A project that comes with the studio. */
export interface Example {
  readonly name: string;
  /** What it teaches, in a word or two. */
  readonly topic: string;
  /** One sentence: what it is and what it shows. */
  readonly description: string;
  readonly project: Project;
}
