import type { Compilation, NodeSummary } from "../../synchronous/compilation";
import type { Place } from "../../syntax/span";
import type { SourceFile } from "../../syntax/tree";
import { dataFlowOf, type DataFlow } from "./data-flow";

export interface NodePicture {
  readonly name: string;
  /** Absent if the node is too large. */
  readonly diagram?: DataFlow;
  readonly summary?: NodeSummary;
  /** The declarations of the nodes that have no body to open, by name. */
  readonly externals: ReadonlyMap<string, Place>;
}

/** Of the node of this name, or else of the main one. Without a picture, the reason. */
export function pictureOf(
  { program, summaries }: Compilation,
  file: SourceFile,
  wanted?: string,
  page = 0,
): NodePicture | "broken" | "empty" {
  if (!program) return "broken";
  const bodies = program.nodes.filter(({ external }) => !external);
  const node = bodies.find(({ name }) => name === wanted) ?? bodies.find(({ name }) => name === program.main);
  if (!node) return "empty";
  const summary = summaries.find(({ name }) => name === node.name);
  const externals = new Map(program.nodes.filter(({ external }) => external).map(({ name, place }) => [name, place]));
  return { name: node.name, diagram: dataFlowOf(node, file.text, summary?.clocks ?? [], page), summary, externals };
}
