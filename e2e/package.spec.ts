// Packs the build as it stands, installs it outside the checkout without the network, and uses it there.
import { execFileSync, execSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { editorLine, makespan, retypeLine } from "./support/studio";
import { expect, test as base } from "./support/test";

const FILES = {
  "loop.alg": `sensor probe { volt o }
actuator valve { volt i }
# a remark
function main { let probe = probe; let valve = valve; probe.o -> valve.i; }
`,
  "board.arc": "operator type cpu {}\noperator only : cpu {}\n",
  "loop.fd": "probe / cpu = 5\nvalve / cpu = 6\n",
};

let home: string;
const started: ChildProcess[] = [];
const command = (name: string) => join(home, "node_modules/.bin", name);
const run = (program: string, ...words: string[]) =>
  execFileSync(program, words, {
    cwd: home,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, FORCE_COLOR: "0" },
  });

async function serve(name: string, ...words: string[]): Promise<string> {
  const server = spawn(command(name), [...words, "--port", "0", "--no-open"], { cwd: home });
  started.push(server);
  return /http\S+/.exec(String(await once(server.stdout, "data")))![0];
}

function install() {
  home = mkdtempSync(join(tmpdir(), "adequa-package-"));
  const npm = `npm --offline --ignore-scripts --cache "${join(home, "cache")}"`;
  const tarball = execSync(`${npm} pack --silent --pack-destination "${home}"`, { encoding: "utf8" }).trim();
  writeFileSync(join(home, "package.json"), '{ "private": true }');
  execSync(`${npm} install --prefix . --no-audit --no-fund ./${tarball}`, { cwd: home });
  mkdirSync(join(home, "loop"));
  for (const [path, text] of Object.entries(FILES)) writeFileSync(join(home, "loop", path), text);
}

const test = base.extend<object, { installed: undefined }>({
  serviceWorkers: "allow",
  installed: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      install();
      await provide(undefined);
      for (const server of started) server.kill();
      rmSync(home, { recursive: true, force: true });
    },
    { scope: "worker", auto: true },
  ],
});

test("every command runs, and the documented use of the API runs and type-checks", async () => {
  const { bin, version } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const name of Object.keys(bin)) expect(run(command(name), "--version")).toContain(version);
  const inputs = "--algo loop/loop.alg --arch loop/board.arc --durations loop/loop.fd";
  run(command("syndex"), ...`${inputs} --flatten main --adeq-greedy --dump-adeq loop.adq`.split(" "));
  const viewer = await serve("syndex-adeq-gui", "loop.adq");
  expect(await (await fetch(`${viewer}schedule.adq`)).json()).toMatchObject({ makespan: 11 });
  const studio = await serve("adequa");
  expect(await (await fetch(`${studio}third-party-licences.txt`)).text()).toMatch(/^elkjs .*\n[^]*^zod /m);

  writeFileSync(join(home, "example.mjs"), /```js\n([^]*?)```/.exec(readFileSync("docs/api.md", "utf8"))![1]);
  expect(run(process.execPath, "example.mjs")).toBe("7 true\n");
  const typed = `import { loadFolder } from "adequa";
    console.log((await loadFolder("loop")).value?.main);
    // @ts-expect-error The types are more than \`any\`.
    export const wrong = () => loadFolder(1);`;
  writeFileSync(join(home, "folder.mjs"), typed);
  expect(run(process.execPath, "folder.mjs")).toBe("main\n");
  const check = "--noEmit --strict --allowJs --checkJs --skipDefaultLibCheck --module nodenext example.mjs folder.mjs";
  run(process.execPath, resolve("node_modules/typescript/bin/tsc"), ...check.split(" "));
});

test.describe("adequa FOLDER", () => {
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  test.use({ baseURL: async ({}, provide) => provide(await serve("adequa", "loop")) });

  test("opens the folder, saves edits in it and follows it", async ({ page, baseURL }) => {
    await page.goto(baseURL!);
    await expect(editorLine(page, "# a remark")).toBeVisible();
    await expect.poll(() => makespan(page)).toBe(11);
    expect(page.url()).not.toContain("folder=");
    await retypeLine(page, "# a remark", "# 42");
    await expect.poll(() => readFileSync(join(home, "loop/loop.alg"), "utf8")).toContain("# 42\n");
    writeFileSync(join(home, "loop/loop.fd"), "probe / cpu = 5\nvalve / cpu = 20\n");
    await expect.poll(() => makespan(page)).toBe(25);
  });
});
