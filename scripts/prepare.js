// npm runs this before it packs the package or installs it from git, when it must be built; and after a plain
// `npm install` or `npm ci` in a checkout, when it need not be.
import { execSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { sep } from "node:path";

const { npm_command, npm_config_global, npm_config_ignore_scripts, INIT_CWD = "." } = process.env;
const isRunFromCheckout = (realpathSync(INIT_CWD) + sep).startsWith(realpathSync(".") + sep);
const onlyGetsDependencies =
  ["ci", "install"].includes(npm_command) && isRunFromCheckout && npm_config_global !== "true";

// Some versions of npm pack run this despite --ignore-scripts.
if (!onlyGetsDependencies && npm_config_ignore_scripts !== "true") {
  // The standard output is left to npm, which prints the tarball's name there.
  const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });
  // They are missing in a fresh checkout, and when npm installs globally from git.
  if (!existsSync("node_modules/vite"))
    run("npm ci --global=false --prefix . --dry-run=false --include=dev --ignore-scripts --no-audit --no-fund");
  run("npm run build --global=false");
}
