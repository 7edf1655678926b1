import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { chooseFiles } from "./support/load-files";
import { editorLine, openFile, openStudio, retypeLine, runCommand } from "./support/studio";
import { expect, test } from "./support/test";

const TANK = `node tank(fill: bool; flow: int)
returns (level: int; safe: bool);
var before: int;
let
  before = pre level;
  level = (0 -> before) + (if fill then flow else 0);
  safe = level < 10;
  --%PROPERTY safe;
tel
`;

async function exported(page: Page, format: string): Promise<string> {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export the trace" }).click();
  await page.getByRole("menuitem", { name: `Export the trace as ${format}` }).click();
  return readFileSync(await (await started).path(), "utf8");
}

test("a program is run from inputs that are typed, drawn or imported", async ({ page }) => {
  const pane = page.locator(".waves");
  const button = (name: string) => pane.getByRole("button", { name, exact: true });
  const cells = (name: string) =>
    pane
      .getByRole("row")
      .filter({ has: page.getByRole("rowheader", { name: new RegExp(`^${name}, (in|out|local)`) }) })
      .getByRole("gridcell");
  const values = async (name: string) =>
    (await cells(name).evaluateAll((all) => all.map((cell) => cell.ariaLabel))).join(" ");
  const shows = (name: string, expected: string) => expect.poll(() => values(name)).toBe(expected);
  const summary = pane.getByRole("status");

  await openStudio(page);
  await chooseFiles(page, { "tank.lus": TANK });
  await openFile(page, "tank.lus");
  await page.getByRole("tab", { name: "Waveforms" }).click();
  await expect(summary).toContainText("12 steps");
  const drawn = await values("flow");
  await button("Random").click();
  await expect.poll(() => values("flow")).not.toBe(drawn);

  await test.step("step and edit", async () => {
    await button("Reset").click();
    await shows("level", "0");
    await cells("fill").first().click();
    await shows("fill", "true");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.type("4x\n");
    await expect(pane.getByRole("alert")).toHaveText("4x is not an integer.");
    await page.keyboard.press("Backspace");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Delete");
    await expect(pane.getByRole("alert")).toContainText("flow cannot be absent");
    await button("Step").click();
    await shows("level", "4 8");
    await expect(summary).toHaveText("No failure in 2 steps");
    await button("Add ten steps").click();
    await runCommand(page, "Remove the last step");
    await expect(summary).toContainText("11 steps");
    await button("9 failures, first at step 2").click();
    await expect(pane.getByRole("gridcell", { selected: true })).toHaveAccessibleName("false");
    await expect(pane.getByRole("gridcell", { selected: true })).toHaveAttribute("data-step", "2");
    await button("Locals").click();
    await expect(cells("before").first()).toHaveText("nil");
  });

  await test.step("accessibility", async () => {
    for (const colorScheme of ["dark", "light"] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(".waves").analyze();
      expect.soft(violations.flatMap(({ nodes }) => nodes.map((node) => node.failureSummary))).toEqual([]);
    }
  });

  await test.step("CSV in, CSV and VCD out", async () => {
    const choosing = page.waitForEvent("filechooser");
    await button("Import inputs from CSV…").click();
    const buffer = Buffer.from("fill,flow\ntrue,1\nmaybe,2\n");
    await (await choosing).setFiles({ name: "bad.csv", mimeType: "text/csv", buffer });
    await expect(page.getByRole("dialog")).toContainText("Line 3, column 1: in the column fill, maybe is not");
    await page.keyboard.press("Escape");
    await drop(page, "flow;fill\r\n3;TRUE\r\n5;FALSE\r\n8;TRUE\r\n");
    await shows("level", "3 3 11");
    expect(await exported(page, "CSV")).toBe(
      "fill,flow,level,safe,before\ntrue,3,3,true,nil\nfalse,5,3,true,3\ntrue,8,11,false,3\n",
    );
    expect(await exported(page, "VCD")).toMatch(/\$var integer \d+ \S+ level[^]*b1011 /);
  });

  await test.step("the inputs outlive a broken text and another tab", async () => {
    await retypeLine(page, "safe = level", "safe = level <");
    await expect(button("Out of date")).toBeVisible();
    await shows("safe", "true true false");
    await page.keyboard.type(" 2;");
    await shows("safe", "false false false");
    await page.getByRole("tab", { name: "Architecture" }).click();
    await page.getByRole("tab", { name: "Waveforms" }).click();
    await shows("flow", "3 5 8");
    await expect(editorLine(page, "safe = level")).toContainText("< 2;");
  });

  await test.step("a long run draws only what is in view", async () => {
    await drop(page, `fill,flow\n${"false,1\n".repeat(4999)}true,77\n`);
    await button("1 failure, at step 4999").click();
    await expect(cells("level").last()).toHaveText("77");
    expect(await cells("level").count()).toBeLessThan(50);
  });
});

async function drop(page: Page, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle((content) => {
    const data = new DataTransfer();
    data.items.add(new File([content], "inputs.csv"));
    return data;
  }, text);
  await page.locator(".waves").dispatchEvent("drop", { dataTransfer });
}
