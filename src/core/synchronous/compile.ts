import { error } from "../syntax/diagnostic";
import type { SourceFile } from "../syntax/tree";
import type { Compilation } from "./compilation";
import { programLanguageOf } from "./language";
import { compileLustre } from "./lustre/compile";
import { compileSignal } from "./signal/compile";

export function compileProgram(file: SourceFile): Compilation {
  const language = programLanguageOf(file.path);
  if (!language) {
    const message = `\`${file.path}\` is not a program: its name must end in .lus (Lustre) or .sig (SIGNAL)`;
    return { diagnostics: [error("not-a-program", message)], mentions: [], summaries: [] };
  }
  return language === "signal" ? compileSignal(file) : compileLustre(file);
}
