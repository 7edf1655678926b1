import { error, type Outcome } from "../../syntax/diagnostic";
import type { SourceFile } from "../../syntax/tree";
import type { Program } from "../program";

export interface Lowered {
  /** An .alg file. Each of its references has the attribute `line`: its line in the source. */
  readonly text: string;
  /** The definition to flatten. */
  readonly main: string;
}

export function lowerProgram(program: Program, file: SourceFile, node = program.main): Outcome<Lowered> {
  const place = { file: file.path, start: 0, end: 0 };
  return { diagnostics: [error("not-lowered", `\`${node}\` cannot be lowered`, place)] };
}
