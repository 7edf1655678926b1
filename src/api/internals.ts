// What the engine knows of the objects that callers hold, kept out of their reach.
import type { FlatGraph as EngineGraph } from "../core/flatten/flat-graph";
import type { LoadedProject } from "../core/project/project";
import type { FlatGraph, Project } from "./types";

export const projects = new WeakMap<Project, LoadedProject>();
export const graphs = new WeakMap<FlatGraph, LoadedProject & { readonly graph: EngineGraph }>();

export function internalOf<Key extends object, Value>(table: WeakMap<Key, Value>, key: Key, maker: string): Value {
  const value = table.get(key);
  if (!value) throw new TypeError(`expected the \`value\` that \`${maker}\` gave`);
  return value;
}
