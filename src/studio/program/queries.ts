// What the panes can ask of the program worker. A query takes the compilation and its file first, and returns plain data.
import type { Compilation } from "../../core/synchronous/compilation";
import { programDiagramQueries } from "./diagram/queries";
import { waveformQueries } from "./waveforms/queries";

/** The nodes that can be run, and the one that is by default. */
export interface NodeChoices {
  readonly names: readonly string[];
  readonly main?: string;
  readonly compiles: boolean;
}

export const programQueries = {
  nodeChoices: ({ program, summaries }: Compilation): NodeChoices => ({
    names: (program?.nodes.filter((node) => !node.external) ?? summaries).map((node) => node.name),
    main: program?.main,
    compiles: program !== undefined,
  }),
  ...programDiagramQueries,
  ...waveformQueries,
};

type Queries = typeof programQueries;
export type ProgramQueryName = keyof Queries;
export type ProgramQueryArguments<Name extends ProgramQueryName> =
  Parameters<Queries[Name]> extends [unknown, unknown, ...infer Rest] ? Rest : [];
export type ProgramQueryResult<Name extends ProgramQueryName> = Awaited<ReturnType<Queries[Name]>>;
