// What the panes can ask of the language worker. A query takes the loaded project first and returns plain data.
import { applyGestures } from "../../core/editing/apply-gesture";
import { hardwareQueries } from "../diagram/architecture/queries";
import { canvasQueries } from "../diagram/canvas/queries";
import { diagramQueries } from "../diagram/queries";
import { navigationQueries } from "../editor/navigation/queries";
import { editorQueries } from "../editor/queries";
import { typingQueries } from "../editor/typing/queries";
import { inspectorQueries } from "../inspector/queries";
import { targetQueries } from "../program/target-queries";
import { tableQueries } from "../tables/queries";

export const queries = {
  applyGestures,
  ...canvasQueries,
  ...hardwareQueries,
  ...inspectorQueries,
  ...tableQueries,
  ...diagramQueries,
  ...editorQueries,
  ...navigationQueries,
  ...typingQueries,
  ...targetQueries,
};

type Queries = typeof queries;
export type QueryName = keyof Queries;
export type QueryArguments<Name extends QueryName> =
  Parameters<Queries[Name]> extends [unknown, ...infer Rest] ? Rest : [];
export type QueryResult<Name extends QueryName> = Awaited<ReturnType<Queries[Name]>>;
