import { readFile } from "node:fs/promises";
import { strFromU8, unzipSync } from "fflate";
import { loadFiles } from "./support/load-files";
import { makespan, openStudio, retypeLine, runCommand } from "./support/studio";
import { expect, test } from "./support/test";

const FILES = {
  "app.alg": `function main {
let read = Int.input(1);
let last = Int.delay(1) [init="4"];
let show = Int.output(1);
read.o -> last.i; last.o -> show.i;
}`,
  "app.arc": "operator solo : U.u { }",
  "app.fd": "Int.input Int.delay Int.output / U.u = 2",
};

test("the C is previewed and downloaded, and says when it is out of date or cannot be made", async ({ page }) => {
  await openStudio(page);
  await loadFiles(page, FILES);
  await expect.poll(() => makespan(page)).toBe(6);
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByRole("menuitem", { name: "Generate C" }).click();
  const dialog = page.getByRole("dialog", { name: "Generated C" });
  const close = () => dialog.getByRole("button", { name: "Close" }).click();
  await dialog.getByRole("button", { name: "adequa.h" }).click();
  const coloured = dialog.locator(".view-line span:not(.mtk1) > span:not(.mtk1)");
  await expect(coloured.filter({ hasText: "typedef" }).first()).toBeVisible();

  const started = page.waitForEvent("download");
  await dialog.getByRole("button", { name: "Download zip" }).click();
  const entries = Object.entries(unzipSync(await readFile(await (await started).path())));
  expect(entries.map(([path]) => path.split("/")[1])).toEqual(await dialog.locator(".file-name").allInnerTexts());
  expect(strFromU8(entries.find(([path]) => path.endsWith("solo.c"))![1])).toContain("main.show");
  await close();

  await retypeLine(page, "let last", 'let last = Int.delay(1) [init="many"];');
  await runCommand(page, "Generate C");
  await expect(dialog.getByRole("alert")).toContainText("many");
  await expect(dialog.getByRole("button", { name: "Download zip" })).toBeDisabled();
  await close();

  await retypeLine(page, "let last", "let last = Int.delay(1);");
  await makespan(page);
  await retypeLine(page, "let show", "let show = lost;");
  await runCommand(page, "Generate C");
  await expect(dialog.getByRole("status")).toContainText("Out of date");
});
