import type { LoadedProject } from "../../core/project/project";
import type { Diagnostic } from "../../core/syntax/diagnostic";

export const editorQueries = {
  diagnostics: (loaded: LoadedProject): readonly Diagnostic[] => loaded.diagnostics,
};
