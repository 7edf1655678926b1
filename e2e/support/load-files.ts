import type { Page } from "@playwright/test";
import { expect } from "./test";

/** Texts or bytes, by file name. */
export type FileContents = Record<string, string | Uint8Array>;

/** Gives files to "Open files…", which adds them to the project. */
export async function chooseFiles(page: Page, files: FileContents): Promise<void> {
  await page
    .getByRole("navigation", { name: "Files" })
    .locator("input[type=file]")
    .setInputFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) })),
    );
}

/** Replaces the files of the open project, and shows the first in the editor. */
export async function loadFiles(page: Page, files: FileContents): Promise<void> {
  await chooseFiles(page, files);
  const notice = page.locator(".ui-toast", { hasText: "Opened" });
  // "Remove the others" where there are any, or else "Dismiss".
  await notice.getByRole("button").first().click();
  await expect(notice).toHaveCount(0);
  await expect(page.getByRole("navigation", { name: "Files" }).getByRole("listitem")).toHaveCount(
    Object.keys(files).length,
  );
}
