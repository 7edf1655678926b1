import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** A path from `lib`, where the bundler puts this code in a command or in a shared chunk under `assets`. */
export function builtPath(path: string): string {
  const here = dirname(fileURLToPath(import.meta.url));
  return join(here, basename(here) === "assets" ? ".." : ".", path);
}
