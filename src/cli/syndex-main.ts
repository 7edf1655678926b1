import manifest from "../../package.json" with { type: "json" };
import { ACTIONS, type Action } from "./actions";
import { DiagnosticPrinter } from "./diagnostic-printer";
import { Files } from "./files";
import { describeOptions, parseOptions, type Option } from "./options";
import { Workbench } from "./workbench";

const PROGRAM = "syndex";

/** These apply to the whole line, wherever they stand. */
const GENERAL_OPTIONS: readonly Option[] = [
  { flag: "-I", argument: "FOLDER", summary: "look for modules there, after the current folder" },
  { flag: "--version", summary: "print the version" },
  { flag: "--help", summary: "print this help" },
];

const HELP = `Usage: ${PROGRAM} [options]

Actions, carried out in the order given:
${describeOptions(ACTIONS)}

General options:
${describeOptions(GENERAL_OPTIONS)}

Example:
  ${PROGRAM} --algo app.alg --flatten main --arch board.arc --durations app.fd \\
    --com-durations app.cd --adeq-greedy --dump-adeq app.adq
`;

export async function syndex(words: readonly string[]): Promise<void> {
  const uses = parseOptions<Option | Action>(words, [...GENERAL_OPTIONS, ...ACTIONS]);
  const valuesOf = (flag: string): string[] =>
    uses.filter(({ option }) => option.flag === flag).map(({ value }) => value);
  if (uses.length === 0 || valuesOf("--help").length > 0) return void process.stdout.write(HELP);
  if (valuesOf("--version").length > 0) return void process.stdout.write(`${PROGRAM} (Adequa) ${manifest.version}\n`);

  const files = new Files(valuesOf("-I"));
  const workbench = new Workbench(files, new DiagnosticPrinter(files, PROGRAM));
  for (const { option, value } of uses) if ("run" in option) await option.run(workbench, value);
}
