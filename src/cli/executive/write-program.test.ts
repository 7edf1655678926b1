import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { writeProgram } from "./write-program";

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "adequa-"))));
afterEach(() => rmSync(folder, { recursive: true }));

const file = (path: string, text = "first", starter = false) => ({ path, text, starter });
const textOf = (name: string) => readFileSync(join(folder, name), "utf8");

test("a second generation replaces and removes its own files, and no others", () => {
  writeProgram(folder, [file("a.c"), file("b.c"), file("user.c", "first", true), file("types.h", "first", true)]);
  writeFileSync(join(folder, "notes.c"), "mine");
  const report = writeProgram(folder, [file("a.c", "second"), file("user.c", "second", true)]);
  expect(["a.c", "user.c", "types.h", "notes.c"].map(textOf)).toEqual(["second", "first", "first", "mine"]);
  expect(existsSync(join(folder, "b.c"))).toBe(false);
  expect(report.join("\n")).toMatch(/^removed .*b\.c.*\nkept .*user\.c.*\n.*make -C/);
});

test("a file of the user's that is in the way stops it before anything is written", () => {
  writeFileSync(join(folder, "Makefile"), "mine");
  expect(() => writeProgram(folder, [file("a.c"), file("Makefile")])).toThrow("Makefile` was not written by");
  expect(readdirSync(folder)).toEqual(["Makefile"]);
  expect(textOf("Makefile")).toBe("mine");
});

test("the list of generated files cannot reach outside its folder", () => {
  const inner = join(folder, "new", "inner");
  writeProgram(inner, [file("a.c")]);
  writeFileSync(join(folder, "outside.c"), "mine");
  writeFileSync(join(inner, ".adequa-generated"), "../../outside.c\n");
  writeProgram(inner, [file("a.c")]);
  expect(textOf("outside.c")).toBe("mine");
});

test("a file in the folder's place is an error", () => {
  writeFileSync(join(folder, "out"), "");
  expect(() => writeProgram(join(folder, "out"), [file("a.c")])).toThrow("a file has that name");
});
