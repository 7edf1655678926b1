import { basename } from "node:path";
import { defineConfig } from "vite";
import manifest from "./package.json" with { type: "json" };

const commands = Object.values(manifest.bin).map((path) => `src/cli/${basename(path, ".js")}.ts`);

// Everything is bundled, so the commands start quickly and need nothing installed beside them.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: "lib",
    rolldownOptions: { input: [...commands, "src/cli/search/search-thread.ts"] },
  },
});
