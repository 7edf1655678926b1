import type { FlatGraph } from "../flatten/flat-graph";
import type { ConstraintsFile } from "../languages/constraints/tree";
import type { DurationsFile } from "../languages/durations/tree";
import type { Algorithm } from "../model/algorithm";
import type { Architecture } from "../model/architecture";
import type { Problem } from "../adequation/problem";
import type { Diagnostic } from "../syntax/diagnostic";
import type { SourceFile } from "../syntax/tree";

/** A set of files and the choices that the command line would make with options. Plain data. */
export interface Project {
  readonly files: readonly SourceFile[];
  /** The call to flatten, such as `main(4)`. By default `main`, or else the last function that nothing refers to. */
  readonly main?: string;
  /** Path of the chosen .arc file. By default the first that declares an operator. */
  readonly architecture?: string;
  /** The date by which the schedule should end. It is compared with the makespan, and steers no scheduler. */
  readonly deadline?: number;
}

/** A project parsed and bound, however broken its text. */
export interface LoadedProject {
  readonly project: Project;
  /** Of the .alg files that no other uses as a module. */
  readonly algorithm: Algorithm;
  /** The call to flatten, once defaults are applied. Absent if there is no function. */
  readonly main?: string;
  /** One for each .arc file that declares an operator, by path. */
  readonly architectures: ReadonlyMap<string, Architecture>;
  /** The chosen one; an empty one if there is none. */
  readonly architecture: Architecture;
  readonly architecturePath?: string;
  readonly durations: readonly DurationsFile[];
  readonly comDurations: readonly DurationsFile[];
  readonly constraints: readonly ConstraintsFile[];
  /** Of every file, each once. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A project taken as far towards scheduling as its errors allow. */
export interface PreparedProject {
  readonly graph?: FlatGraph;
  readonly problem?: Problem;
  /** Those of loading, then those of flattening and of applying the rules. */
  readonly diagnostics: readonly Diagnostic[];
}
