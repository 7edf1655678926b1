import type { SourceFile } from "../../syntax/tree";
import type { Compilation } from "../compilation";

export function compileLustre(file: SourceFile): Compilation {
  void file;
  return { program: { language: "lustre", nodes: [] }, diagnostics: [], mentions: [], summaries: [] };
}
