import type { Locator, Page } from "@playwright/test";

export interface Spot {
  x: number;
  y: number;
}

export async function middleOf(element: Locator): Promise<Spot> {
  const { x, y, width, height } = (await element.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

/** Presses and moves, and leaves the button down. */
export async function pull(page: Page, from: Spot, to: Spot, steps = 4): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps });
}
