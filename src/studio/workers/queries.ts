// What the panes can ask of the language worker. A query takes the loaded project first and returns plain data.
import { diagramQueries } from "../diagram/queries";
import { navigationQueries } from "../editor/navigation/queries";
import { editorQueries } from "../editor/queries";
import { typingQueries } from "../editor/typing/queries";

export const queries = { ...diagramQueries, ...editorQueries, ...navigationQueries, ...typingQueries };

type Queries = typeof queries;
export type QueryName = keyof Queries;
export type QueryArguments<Name extends QueryName> =
  Parameters<Queries[Name]> extends [unknown, ...infer Rest] ? Rest : [];
export type QueryResult<Name extends QueryName> = ReturnType<Queries[Name]>;
