import { loadFiles } from "./support/load-files";
import { editorLine, openStudio, retypeLine } from "./support/studio";
import { expect, test } from "./support/test";

const METER = `node split(x: int) returns (high, low: int);
let
  high = x div 10;
  low = x mod 10;
tel

node meter(pulse: int; on: bool) returns (total: int);
var tens, units: int; slow: int when on;
let
  (tens, units) = split(pulse);
  slow = units when on;
  total = 0 -> pre total + tens;
tel
`;

test("a program's diagram follows its text, opens calls and lights clocks", async ({ page }) => {
  await openStudio(page);
  await loadFiles(page, { "meter.lus": METER });
  await page.getByRole("tab", { name: "Program" }).click();
  const pane = page.locator(".flow-pane");
  const block = (id: string) => pane.locator(`.react-flow__node[data-id="${id}"]`);
  const settled = () => expect(pane.locator(".flow-canvas")).toHaveAttribute("aria-busy", "false");
  await settled();
  await expect(pane.locator(".react-flow__node")).toHaveCount(6);
  await expect(pane.locator(".react-flow__edge")).toHaveCount(6);

  await editorLine(page, "slow = units").click({ position: { x: 60, y: 8 } });
  await expect(block("equation:slow")).toHaveClass(/selected/);
  await block("equation:total").click();
  await expect(pane.locator(".react-flow__node.selected")).toHaveAccessibleName("total: 0 -> pre total + tens");
  await expect(page.locator(".revealed-text").first()).toBeVisible();

  await pane.getByRole("treeitem", { name: "when on" }).click();
  await expect(pane.locator(".is-on-clock")).toHaveText([/^slow/]);
  await page.keyboard.press("ArrowLeft");
  await expect(pane.getByRole("treeitem", { name: "slow" })).toHaveCount(0);

  await block("equation:tens, units").getByText("tens", { exact: true }).dblclick();
  await expect(block("equation:high")).toContainText("x div 10");
  await pane.getByRole("button", { name: "Back to meter" }).click();
  await expect(block("equation:slow")).toContainText("when on");

  await retypeLine(page, "slow = units", "slow = ;");
  await expect(pane.getByRole("button", { name: "Out of date" })).toBeVisible();
  await expect(block("equation:total")).toBeVisible();
  await retypeLine(page, "slow = ;", "slow = tens when on;");
  await expect(block("equation:slow")).toContainText("tens when on");
  await expect(pane.getByRole("button", { name: "Out of date" })).toHaveCount(0);
});
