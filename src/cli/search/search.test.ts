import { EventEmitter } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { startAdequation } from "../../core/adequation/greedy";
import { problemOf } from "../../core/testing/applications";
import { search } from "./search";

const threads = vi.hoisted(() => ({ started: 0, ended: 0 }));

// Every thread fails on its first request.
vi.mock("node:worker_threads", () => ({
  Worker: class extends EventEmitter {
    id = threads.started++;
    postMessage = () => setImmediate(() => this.emit("error", new Error("out of memory")));
    terminate = () => threads.ended++;
  },
}));

const tasks = Array.from({ length: 15 }, (_, task) => task);
const solved = startAdequation(
  problemOf({
    alg: `${tasks.map((task) => `function d${task} { }`).join(" ")} function main { ${tasks.map((task) => `let t${task} = d${task};`).join(" ")} }`,
    arc: "operator a : U.u { } operator b : U.u { } operator c : U.u { }",
    fd: tasks.map((task) => `d${task} / U.u = ${100 + ((task * task * 37) % 211)}`).join("\n"),
  }),
).value!;
/** No plan meets this bound, so a search runs to its end. */
const endless = { ...solved, lowerBound: 1, job: { ...solved.job, lowerBound: 1 } };
let stderr: string;

beforeEach(() => {
  Object.assign(threads, { started: 0, ended: 0 });
  stderr = "";
  vi.spyOn(process.stderr, "write").mockImplementation((text) => Boolean((stderr += text)));
});
afterEach(() => vi.restoreAllMocks());

test("no thread starts when the greedy plan meets the bound", async () => {
  const optimal = { ...solved, lowerBound: solved.greedy.makespan };
  expect(await search(optimal, { seconds: 3600 }, { seed: 1, threads: 4 })).toBe(solved.greedy);
  expect(threads.started).toBe(0);
});

test("threads that fail cost a warning, and not the result", async () => {
  const alone = await search(endless, { steps: 4000 }, { seed: 1, threads: 1 });
  expect(alone.makespan).toBeLessThan(solved.greedy.makespan);
  expect(await search(endless, { steps: 4000 }, { seed: 1, threads: 3 })).toEqual(alone);
  expect(stderr).toMatch(/warning: a thread failed.*out of memory/);
  expect(threads).toEqual({ started: 2, ended: 2 });
});

test("an interrupt ends the search with its best plan, and is then left to the process", async () => {
  const listeners = process.listeners("SIGINT");
  const searching = search(endless, { seconds: 3600 }, { seed: 1, threads: 1 });
  process.listeners("SIGINT").find((listener) => !listeners.includes(listener))!("SIGINT");
  expect((await searching).makespan).toBeLessThanOrEqual(solved.greedy.makespan);
  expect(stderr).toContain("interrupted");
  expect(process.listeners("SIGINT")).toEqual(listeners);
});
