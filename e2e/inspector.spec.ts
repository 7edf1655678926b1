import { loadFiles } from "./support/load-files";
import { editorLine, openStudio, region, runCommand } from "./support/studio";
import { expect, test } from "./support/test";

const ALGORITHM = `sensor probe { int o }
function gain(n) { in: int i; out: int o; }
function main {
  let probe = probe;
  let amp = gain(1);
  probe.o -> amp.i;
}
`;

test("the inspector edits a block and its definition from the keyboard", async ({ page }) => {
  await openStudio(page);
  await loadFiles(page, { "app.alg": ALGORITHM });
  const inspector = page.getByRole("region", { name: "Inspector" });
  const field = (name: string) => inspector.getByLabel(name, { exact: true });
  const enter = async (name: string, text: string, key = "Enter") => {
    await field(name).fill(text);
    await field(name).press(key);
  };
  await expect(field("Definition name")).toHaveValue("main");
  await region(page, "Algorithm diagram").getByText("amp", { exact: true }).click();

  await test.step("a rename keeps the selection and the focus", async () => {
    await enter("Block name", "boost", "Tab");
    await expect(editorLine(page, "probe.o -> boost.i;")).toBeVisible();
    await expect(region(page, "Algorithm diagram").getByText("boost", { exact: true })).toBeVisible();
    await expect(field("Definition of the block")).toBeFocused();
  });

  await test.step("a refusal keeps what was typed, until Escape", async () => {
    await enter("Argument n", "2 * k");
    await expect(inspector.getByRole("alert")).toHaveText("main has no parameter k");
    await expect(field("Argument n")).toHaveValue("2 * k");
    await page.keyboard.press("Escape");
    await expect(field("Argument n")).toHaveValue("1");
    await expect(inspector.getByRole("alert")).toHaveCount(0);
  });

  await test.step("options are written, each as one undo step", async () => {
    await field("Repetition").click();
    await page.getByRole("option", { name: "Sequence" }).click();
    await field("Strategy of i").click();
    await page.getByRole("option", { name: "Chain" }).click();
    await enter("Repetition factor", "3");
    await expect(editorLine(page, "gain(1) [sequence 3 (o -> i)];")).toBeVisible();
    await page.getByRole("button", { name: "Undo" }).click();
    await expect(field("Repetition factor")).toHaveValue("2");
  });

  await test.step("what depends on a port follows it", async () => {
    await enter("Name of port i", "level", "Tab");
    await expect(editorLine(page, "probe.o -> boost.level;")).toBeVisible();
    await expect(field("Type of port level")).toBeFocused();
    await field("Remove port level").click();
    await expect(editorLine(page, "gain(1) [sequence 2];")).toBeVisible();
    await expect(editorLine(page, "probe.o ->")).toHaveCount(0);
  });

  await test.step("it folds, and its size is remembered", async () => {
    const height = async () => Math.round((await inspector.boundingBox())!.height);
    const before = await height();
    await runCommand(page, "Show or hide the inspector");
    await expect.poll(height).toBeLessThan(40);
    await field("Unfold the inspector").click();
    await expect.poll(height).toBe(before);
    await page.getByRole("separator", { name: "Resize the inspector" }).press("ArrowUp");
    await expect.poll(height).toBeGreaterThan(before);
    const chosen = await height();
    await page.reload();
    await expect.poll(height).toBe(chosen);
  });
});
