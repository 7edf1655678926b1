import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { describe, test } from "vitest";

export const COMPILER = process.env.CC ?? "cc";
export const STRICT_FLAGS = ["-O0", "-Wall", "-Wextra", "-Werror", "-pedantic"];
/** A deadlock ends as a failure with the run's messages, and leaves no process behind. */
const PATIENCE_MS = 100_000;
export const TEST_TIMEOUT_MS = 3 * PATIENCE_MS;

export interface Ending {
  readonly status: number | null;
  /** Both streams. */
  readonly output: string;
}

export function start(
  folder: string,
  [program, ...words]: readonly string[],
): ChildProcess & { ended: Promise<Ending> } {
  // In a group of its own, so that the processes that it starts can be ended with it.
  const child = spawn(program, words, { cwd: folder, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += String(text)));
  child.on("error", ({ message }) => (output += message));
  const timer = setTimeout(() => {
    output += `\n(still running after ${PATIENCE_MS} ms)`;
    if (child.pid) process.kill(-child.pid, "SIGKILL");
  }, PATIENCE_MS);
  const ended = new Promise<Ending>((resolve) =>
    child.on("close", (status) => {
      clearTimeout(timer);
      resolve({ status, output });
    }),
  );
  return Object.assign(child, { ended });
}

/** Gives what the command printed, and throws if it fails. */
export async function succeed(folder: string, command: readonly string[]): Promise<string> {
  const { status, output } = await start(folder, command).ended;
  if (status !== 0)
    throw new Error(`\`${command.join(" ")}\` ended with ${status} in ${folder}:\n${output.slice(0, 4000)}`);
  return output;
}

/** Written past the test runner, which hides what skipped tests print. */
export function sayWhatIsSkipped(title: string, reason: string): void {
  process.stderr.write(`SKIPPED: ${title}, since ${reason}.\n`);
}

/** Tests that need a C compiler and make. Without them they are skipped, or fail if ADEQUA_SKIP_NOTHING is set. */
export function describeCompiled(title: string, body: () => void): void {
  const missing = [COMPILER, "make"].filter((tool) => spawnSync(tool, ["--version"], { stdio: "ignore" }).error);
  if (missing.length === 0) return void describe(title, { timeout: TEST_TIMEOUT_MS }, body);
  const reason = `there is no \`${missing.join("` and no `")}\``;
  if (process.env.ADEQUA_SKIP_NOTHING) {
    return test(title, () => {
      throw new Error(`ADEQUA_SKIP_NOTHING is set, but ${reason}`);
    });
  }
  sayWhatIsSkipped(title, reason);
  describe.skip(title, body);
}
