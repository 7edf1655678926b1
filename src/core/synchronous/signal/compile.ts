import { error } from "../../syntax/diagnostic";
import type { SourceFile } from "../../syntax/tree";
import type { Compilation } from "../compilation";

export function compileSignal(file: SourceFile): Compilation {
  const place = { file: file.path, start: 0, end: 0 };
  return { diagnostics: [error("unsupported", "SIGNAL is not supported", place)], mentions: [], summaries: [] };
}
