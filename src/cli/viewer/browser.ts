import { spawn } from "node:child_process";

function opener(): string {
  if (process.platform === "win32") return "explorer";
  return process.platform === "darwin" ? "open" : "xdg-open";
}

/** Opens `$BROWSER` or the default browser. There may be none, so the caller prints the address too. */
export function openBrowser(address: string): void {
  const program = process.env.BROWSER || opener();
  if (program.toLowerCase() === "none") return;
  // Detached, so that Ctrl+C ends the server and not the browser.
  const browser = spawn(program, [address], { detached: true, stdio: "ignore" });
  browser.on("error", () => process.stderr.write("No browser could be started: open the address yourself.\n"));
  browser.unref();
}
