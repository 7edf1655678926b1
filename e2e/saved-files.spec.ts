import { chooseFiles, loadFiles } from "./support/load-files";
import { editorLine, makespan, openStudio } from "./support/studio";
import { expect, test } from "./support/test";

const ALGORITHM = `# Température
sensor probe { int o }
actuator valve { int i }
function main {
\tlet probe\u00a0= probe;
\tlet valve = valve;
\tprobe.o -> valve.i;
}`;

test("files open as they were saved, in one undo step, and a binary one is refused", async ({ page }) => {
  await openStudio(page);
  await loadFiles(page, {
    "OVEN.ALG": Buffer.from(ALGORITHM.replaceAll("\n", "\r\n"), "latin1"),
    "oven.arc": Buffer.from("operator cpu : U.u {\r}", "utf16le").swap16(),
    "oven.fd": Buffer.from("\ufeffprobe valve / U.u = 4", "utf16le"),
  });
  await expect(editorLine(page, "Température")).toBeVisible();
  await expect.poll(() => makespan(page)).toBe(8);

  const files = page.getByRole("navigation", { name: "Files" }).getByRole("listitem");
  await chooseFiles(page, {
    "Oven.FD": "\ufeffprobe valve / U.u = 5",
    "oven.cts": "cpu + *;",
    "photo.cd": Uint8Array.of(0x89, 0x50, 0, 0, 0),
  });
  await expect(page.locator(".ui-toast", { hasText: "photo.cd" })).toContainText("it is binary");
  await expect(files).toHaveCount(4);
  await expect.poll(() => makespan(page)).toBe(10);

  await page.keyboard.press("ControlOrMeta+Z");
  await expect(files).toHaveCount(3);
  await expect.poll(() => makespan(page)).toBe(8);
});
