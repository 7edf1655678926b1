import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { diskFolder } from "../../api/disk-folder";
import { serveStudio } from "../viewer/studio-server";
import { folderHandler } from "./folder-routes";

const top = mkdtempSync(join(tmpdir(), "adequa-folder-"));
const root = join(top, "project");
mkdirSync(root);
for (const path of ["outside.alg", "project/a.alg", "project/notes.txt"]) writeFileSync(join(top, path), "kept");
const LINKS = { "out.alg": "../outside.alg", up: "..", "notes.alg": "notes.txt", "dangling.alg": "../new.alg" };
for (const [name, target] of Object.entries(LINKS)) symlinkSync(target, join(root, name));
const handlers = new Map([["/folder", folderHandler(await diskFolder(root), "project", "token")]]);
const server = await serveStudio({ folder: root, page: "a.alg", handlers });

afterAll(() => {
  server.close();
  rmSync(top, { recursive: true });
});

const ask = (method: string, path?: string, headers = {}) =>
  fetch(`${server.address}folder${path ? `?${new URLSearchParams({ path })}` : ""}`, {
    method,
    headers: { Authorization: "Bearer token", ...headers },
    body: method === "PUT" ? "new" : undefined,
  });

test("writes, lists, reads and removes", async () => {
  await ask("PUT", "parts/b c.arc");
  expect(await (await ask("GET")).json()).toMatchObject({ entries: [{ path: "a.alg" }, { path: "parts/b c.arc" }] });
  expect(await (await ask("GET", "parts/b c.arc")).text()).toBe("new");
  await ask("DELETE", "parts/b c.arc");
  expect(readdirSync(join(root, "parts"))).toEqual([]);
});

test.each(["../outside.alg", "notes.txt", "out.alg", "up/outside.alg", "up/new.alg", "notes.alg", "dangling.alg"])(
  "does not reach %s",
  async (path) => {
    for (const method of ["GET", "PUT", "DELETE"]) expect((await ask(method, path)).status).toBe(409);
    expect(readdirSync(top).sort()).toEqual(["outside.alg", "project"]);
    for (const kept of ["outside.alg", "project/notes.txt"]) expect(readFileSync(join(top, kept), "utf8")).toBe("kept");
  },
);

test.each([{ Authorization: "" }, { Authorization: "Bearer other" }, { Origin: "null" }])(
  "refuses %o",
  async (headers) => {
    expect((await ask("PUT", "a.alg", headers)).status).toBe(403);
    expect(readFileSync(join(root, "a.alg"), "utf8")).toBe("kept");
  },
);
