import type { Problem } from "../core/adequation/problem";
import { buildProblem } from "../core/adequation/rules/build-problem";
import type { Schedule } from "../core/adequation/schedule";
import type { FlatGraph } from "../core/flatten/flat-graph";
import { flatten } from "../core/flatten/flatten";
import { parseAlgorithm } from "../core/languages/algorithm/parser";
import { parseArchitecture } from "../core/languages/architecture/parser";
import { parseConstraints } from "../core/languages/constraints/parser";
import type { ConstraintsFile } from "../core/languages/constraints/tree";
import { parseDurations } from "../core/languages/durations/parser";
import type { DurationsFile } from "../core/languages/durations/tree";
import type { Algorithm } from "../core/model/algorithm";
import type { Architecture } from "../core/model/architecture";
import { bindAlgorithm } from "../core/model/bind-algorithm";
import { bindArchitecture } from "../core/model/bind-architecture";
import type { Diagnostic, Outcome } from "../core/syntax/diagnostic";
import type { DiagnosticPrinter } from "./diagnostic-printer";
import { Failure } from "./failure";
import type { Files } from "./files";

/** What `syndex` holds between two actions. Loading anything destroys the results that it would make stale. */
export class Workbench {
  algorithm: Algorithm;
  architecture: Architecture;
  private readonly durations: DurationsFile[] = [];
  private readonly comDurations: DurationsFile[] = [];
  private readonly constraints: ConstraintsFile[] = [];
  private currentGraph?: FlatGraph;
  private currentSchedule?: Schedule;

  constructor(
    private readonly files: Files,
    private readonly printer: DiagnosticPrinter,
  ) {
    this.algorithm = bindAlgorithm([], files);
    this.architecture = bindArchitecture([], files);
  }

  get graph(): FlatGraph {
    if (this.currentGraph) return this.currentGraph;
    throw new Failure("No flattened algorithm available: give `--flatten` after the last `--algo`");
  }

  get schedule(): Schedule {
    if (this.currentSchedule) return this.currentSchedule;
    throw new Failure("No adequation available: give `--adeq-greedy` after the last option that loads or flattens");
  }

  loadAlgorithm(path: string): void {
    this.algorithm = this.accept(
      bindAlgorithm([...this.algorithm.files, parseAlgorithm(this.files.read(path))], this.files),
    );
    this.currentGraph = undefined;
  }

  loadArchitecture(path: string): void {
    const file = parseArchitecture(this.files.read(path));
    this.architecture = this.accept(bindArchitecture([...this.architecture.files, file], this.files));
  }

  loadDurations(path: string): void {
    this.durations.push(this.accept(parseDurations(this.files.read(path))));
  }

  loadComDurations(path: string): void {
    this.comDurations.push(this.accept(parseDurations(this.files.read(path))));
  }

  loadConstraints(path: string): void {
    this.constraints.push(this.accept(parseConstraints(this.files.read(path))));
  }

  flatten(call: string): void {
    if (this.algorithm.files.length === 0)
      throw new Failure("No algorithm available: give `--algo` before `--flatten`");
    this.currentGraph = this.printer.valueOf(flatten(this.algorithm, call));
    this.currentSchedule = undefined;
  }

  adequate(heuristic: (problem: Problem) => Outcome<Schedule>): void {
    const { graph, algorithm, architecture, durations, comDurations, constraints } = this;
    if (architecture.files.length === 0)
      throw new Failure("No architecture available: give `--arch` before the adequation");
    const problem = this.printer.valueOf(
      buildProblem({ graph, algorithm, architecture, durations, comDurations, constraints }),
    );
    this.currentSchedule = this.printer.valueOf(heuristic(problem));
  }

  private accept<Loaded extends { readonly diagnostics: readonly Diagnostic[] }>(loaded: Loaded): Loaded {
    this.printer.report(loaded.diagnostics);
    this.currentSchedule = undefined;
    return loaded;
  }
}
