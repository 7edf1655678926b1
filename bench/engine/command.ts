import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Schedule } from "../../src/core/adequation/schedule";
import type { Texts } from "./applications";

export interface Measure {
  readonly schedule: Schedule;
  readonly seconds: number;
  readonly megabytes: number;
}

const LOAD = "--algo app.alg --flatten main --arch app.arc --durations app.fd --com-durations app.cd".split(" ");
const PROBE = 'process.on("exit", () => require("fs").writeFileSync("peak", `${process.resourceUsage().maxRSS}`));';

/** Runs the built `syndex` as a process of its own, from reading the files to writing the .adq. */
export function runSyndex(texts: Texts, heuristic: readonly string[]): Measure {
  const folder = mkdtempSync(join(tmpdir(), "adequa-bench-"));
  try {
    for (const [extension, text] of Object.entries(texts)) writeFileSync(join(folder, `app.${extension}`), text);
    writeFileSync(join(folder, "probe.cjs"), PROBE);
    const words = ["-r", "./probe.cjs", resolve("lib/syndex.js"), ...LOAD, ...heuristic, "--dump-adeq", "app.adq"];
    const began = performance.now();
    execFileSync(process.execPath, words, { cwd: folder, stdio: "pipe" });
    const seconds = (performance.now() - began) / 1000;
    const read = (name: string): string => readFileSync(join(folder, name), "utf8");
    return { schedule: JSON.parse(read("app.adq")) as Schedule, seconds, megabytes: Number(read("peak")) / 1024 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
