import type { Problem } from "../adequation/problem";
import { DiagnosticFormatter } from "../export/diagnostics";
import { loadProject } from "../project/load";
import { prepareProject } from "../project/prepare";
import type { PreparedProject } from "../project/project";
import { hasErrors } from "../syntax/diagnostic";
import type { SourceFile } from "../syntax/tree";

/** The text of app.alg, app.arc and so on. */
export interface Application {
  readonly alg: string;
  readonly arc: string;
  readonly fd: string;
  readonly cd?: string;
  readonly cts?: string;
  readonly main?: string;
}

function filesOf(application: Application): SourceFile[] {
  return (["alg", "arc", "fd", "cd", "cts"] as const).flatMap((extension) => {
    const text = application[extension];
    return text === undefined ? [] : { path: `app.${extension}`, text };
  });
}

/** With its diagnostics as the command line prints them. */
export function preparedOf(application: Application): PreparedProject & { readonly messages: string[] } {
  const files = filesOf(application);
  const prepared = prepareProject(loadProject({ files, main: application.main }));
  const formatter = new DiagnosticFormatter((path) => files.find((file) => file.path === path)?.text);
  return { ...prepared, messages: prepared.diagnostics.map((diagnostic) => formatter.format(diagnostic)) };
}

/** Throws if the application has an error. */
export function problemOf(application: Application): Problem {
  const { problem, diagnostics, messages } = preparedOf(application);
  if (!problem || hasErrors(diagnostics)) throw new Error(`The application has errors:\n${messages.join("\n")}`);
  return problem;
}
