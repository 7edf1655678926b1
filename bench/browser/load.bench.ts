import { test } from "@playwright/test";
import { firstLoad } from "../../e2e/support/first-load";

test("load: the scripts before the first diagram", async ({ page }) => {
  const { milliseconds, sizes, total } = await firstLoad(page);
  for (const [path, size] of sizes) console.log(`${(size / 1000).toFixed(1).padStart(7)} kB  ${path}`);
  console.log(`${(total / 1000).toFixed(1).padStart(7)} kB  gzipped; first block at ${Math.round(milliseconds)} ms`);
});
