import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|thirdpartynotices)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  const heading = `${name} ${version} (${license})\nSource: https://www.npmjs.com/package/${name}`;
  return [heading, ...texts].join("\n\n");
}

/** Vite's own `build.license` misses what only a worker bundles, so `collect` goes to the workers' builds too. */
export function licenceNotices(): { collect: () => Plugin; emit: Plugin[] } {
  const folders = new Set<string>();
  const collect = (): Plugin => ({
    name: "collect-licences",
    buildEnd() {
      for (const id of this.getModuleIds()) {
        const folder = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/"))?.[0];
        if (folder) folders.add(folder);
      }
    },
  });
  const write: Plugin = {
    name: "write-licences",
    generateBundle() {
      const parts = ["Adequa bundles code from these packages.", ...[...folders].sort().map(noticeOf)];
      const source = `${parts.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
      this.emitFile({ type: "asset", fileName: "third-party-licences.txt", source });
    },
  };
  return { collect, emit: [collect(), write] };
}
