import type { Page } from "@playwright/test";
import { makespan, openStudio, region } from "./support/studio";
import { expect, test } from "./support/test";

const nextFrame = (page: Page) => page.evaluate(() => new Promise(requestAnimationFrame));

test("the chart tells what a bar is, zooms at the pointer, pans and fits", async ({ page }) => {
  await openStudio(page);
  const pane = region(page, "Schedule");
  const canvas = pane.getByRole("img", { name: /operations and transfers/ });
  await expect(canvas).toHaveAccessibleName(new RegExp(`to ${await makespan(page)}$`));
  const box = (await canvas.boundingBox())!;
  const lanes = pane.getByRole("list", { name: "Operators and media" }).getByRole("listitem");
  await expect(lanes.first()).toContainText(/\d+%/);
  const y = (await lanes.first().boundingBox())!.y + 10;

  const tooltip = page.getByRole("tooltip").filter({ hasText: "Dates" });
  const tipAt = async (x: number) => {
    await page.mouse.move(x, y);
    await nextFrame(page);
    await nextFrame(page);
    return (await tooltip.allTextContents()).join();
  };
  const zoom = pane.getByText(/^Zoom [\d.]+×$/);

  // The first operator starts at date 0, at the chart's left.
  const left = box.x + 18;
  const first = await tipAt(left);
  expect(first).toMatch(/Definition.+Operator.+Dates0 to (\d+)Duration\1$/);
  expect(await tipAt(box.x + box.width - 8)).toBe("");

  let x = box.x + box.width / 2;
  while ((await tipAt(x)) === "") x -= 15;
  const pointed = await tipAt(x);
  expect(pointed).not.toBe(first);

  await test.step("Ctrl+wheel keeps the bar under the pointer", async () => {
    await page.keyboard.down("Control");
    for (const factor of ["1.3", "1.8", "2.5"]) {
      await page.mouse.wheel(0, -100);
      await expect(zoom).toHaveText(`Zoom ${factor}×`);
    }
    await page.keyboard.up("Control");
    expect(await tipAt(x)).toBe(pointed);
    expect(await tipAt(left)).not.toBe(first);
  });

  await test.step("a drag carries the bar along, and the wheel goes back to the start", async () => {
    await tipAt(x);
    await page.mouse.down();
    await page.mouse.move(x + 300, y, { steps: 3 });
    await page.mouse.up();
    expect(await tipAt(x + 300)).toBe(pointed);
    await page.mouse.wheel(-5000, 0);
    await expect.poll(() => tipAt(left)).toBe(first);
  });

  await test.step("the view survives a look at the problems", async () => {
    await page.getByRole("tab", { name: "Problems" }).click();
    await page.getByRole("tab", { name: "Schedule" }).click();
    await expect(zoom).toHaveText("Zoom 2.5×");
    await expect.poll(() => tipAt(left)).toBe(first);
    await page.mouse.click(left, y);
  });

  await test.step("keys pan, zoom and fit", async () => {
    for (let press = 0; press < 10; press++) await page.keyboard.press("d");
    expect(await tipAt(left)).not.toBe(first);
    await page.keyboard.press("f");
    await expect(zoom).toHaveText("Zoom 1×");
    expect([await tipAt(left), await tipAt(x)]).toEqual([first, pointed]);
    await page.keyboard.press("w");
    await expect(zoom).toHaveText("Zoom 1.5×");
    await pane.getByRole("button", { name: "Fit the whole schedule" }).click();
    await expect(zoom).toHaveText("Zoom 1×");
  });
});
