// Runs the examples of docs/commands.md, in order and in one folder. That page says how they are written.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { ACTIONS } from "./actions";
import { adequa } from "./adequa-main";
import { statusOf, type Command } from "./failure";
import { syndexDurations } from "./syndex-durations-main";
import { syndex } from "./syndex-main";
import { syndexSdxconv } from "./syndex-sdxconv-main";
import { viewScheduleFile } from "./viewer/viewer-main";

const COMMANDS: Record<string, Command> = {
  adequa,
  syndex,
  "syndex-durations": syndexDurations,
  "syndex-adeq-gui": viewScheduleFile,
  "syndex-sdxconv": syndexSdxconv,
  cat: ([path]) => void process.stdout.write(readFileSync(path, "utf8")),
};

const page = readFileSync(new URL("../../docs/commands.md", import.meta.url), "utf8").replaceAll("\r\n", "\n");
const blocks = [...page.matchAll(/^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm)]
  .map(([, language, path, text]) => ({ language, path, text, name: path ?? text.split("\n")[0] }))
  .filter(({ language, path }) => path || language === "console");

const home = process.cwd();
let folder: string;
beforeAll(() => process.chdir((folder = mkdtempSync(join(tmpdir(), "adequa-")))));
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

/** Both streams together, as a terminal shows them. */
async function run(line: string) {
  const [program, ...words] = [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  let output = "";
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, "write").mockImplementation((text) => Boolean((output += text))),
  );
  const status = await statusOf(program, COMMANDS[program], words);
  for (const spy of spies) spy.mockRestore();
  return { status, output };
}

function patternOf(shown: string) {
  const pieces = shown.split("...").map((piece) => piece.replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${pieces.join("[^]*")}$`);
}

test.each(blocks)("$name", async ({ path, text }) => {
  if (path) {
    mkdirSync(dirname(path), { recursive: true });
    return writeFileSync(path, text);
  }
  const steps = text.replaceAll("\\\n", " ").split(/^\$ (?!echo)/m);
  expect(steps.shift()).toBe("");
  for (const step of steps) {
    const [, line, shown, status = "0"] = /^(.*)\n([^]*?)(?:\$ echo \$\?\n(\d+)\n)?$/.exec(step)!;
    expect(await run(line)).toEqual({ status: Number(status), output: expect.stringMatching(patternOf(shown)) });
  }
});

test("the page has examples, and names every action", () => {
  expect(blocks.some(({ language }) => language === "console")).toBe(true);
  expect(ACTIONS.map(({ flag }) => flag).filter((flag) => !new RegExp(`\`${flag}[ \`]`).test(page))).toEqual([]);
});

test.each(Object.keys(manifest.bin))("%s has a section, a help and a version", async (program) => {
  expect(page).toContain(`\n## ${program}\n`);
  expect(await run(`${program} --help`)).toEqual({ status: 0, output: expect.stringContaining(`Usage: ${program} `) });
  const title = program === "adequa" ? program : `${program} (Adequa)`;
  expect(await run(`${program} --version`)).toEqual({ status: 0, output: `${title} ${manifest.version}\n` });
});
