import manifest from "../../package.json" with { type: "json" };
import type { Command } from "./failure";
import { describeOptions, type Option } from "./options";
import { OPEN_OPTIONS, openStudio } from "./studio/open-studio";

interface Subcommand {
  readonly operands: string;
  readonly summary: string;
  readonly options: readonly Option[];
  readonly run: Command;
}

const OPEN: Subcommand = {
  operands: "[FOLDER]",
  summary: "open the studio in the browser, working on the files of FOLDER if it is given",
  options: OPEN_OPTIONS,
  run: openStudio,
};

const SUBCOMMANDS = new Map([["open", OPEN]]);

const GENERAL_OPTIONS: readonly Option[] = [
  { flag: "--version", summary: "print the version" },
  { flag: "--help", summary: "print this help" },
];

function help(): string {
  const parts = [...SUBCOMMANDS].map(
    ([name, { operands, summary, options }]) => `adequa ${name} ${operands}: ${summary}\n${describeOptions(options)}`,
  );
  const usage =
    "Usage: adequa [COMMAND] [options]\n\nWithout a command, `open` is meant: `adequa`, or `adequa FOLDER`.";
  return `${[usage, ...parts, `With any command:\n${describeOptions(GENERAL_OPTIONS)}`].join("\n\n")}\n`;
}

export async function adequa(words: readonly string[]): Promise<void> {
  if (words.includes("--help") || words.includes("-h")) return void process.stdout.write(help());
  if (words.includes("--version")) return void process.stdout.write(`adequa ${manifest.version}\n`);
  const named = SUBCOMMANDS.get(words[0]);
  await (named ? named.run(words.slice(1)) : OPEN.run(words));
}
