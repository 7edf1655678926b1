import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { viewScheduleFile } from "./viewer-main";

test.each([
  ["--no-open", "give one file", 2],
  ["a.adq b.adq", "give one file", 2],
  ["a.adq --port high", "needs a whole number", 2],
  ["--port=70000 a.adq", "needs a whole number", 2],
  ["a.adq --no-opn", "did you mean `--no-open`", 2],
  ["--port 0 absent.adq", "cannot read `absent.adq`", 1],
])("refuses %s", async (line, message, status) => {
  await expect(viewScheduleFile(line.split(" "))).rejects.toMatchObject({
    message: expect.stringContaining(message),
    status,
  });
});

test("names the likely origin of a binary file", async ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), "adequa-dump-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "old.adq"), Uint8Array.of(0x84, 0x95, 0xa6, 0xbe, 0, 0, 1));
  await expect(viewScheduleFile([join(folder, "old.adq")])).rejects.toThrow("INRIA's SynDEx");
});
