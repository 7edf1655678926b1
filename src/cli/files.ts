// The one place where the commands read, decode and write files.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ModuleSource } from "../core/model/module-source";
import type { SourceFile } from "../core/syntax/tree";
import { Failure } from "./failure";

const MAX_FILE_MEGABYTES = 64;

const CAUSES = new Map([
  ["ENOENT", "no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "a part of its path is not a folder"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["ENOSPC", "the disk is full"],
]);

function attempt<Result>(verb: string, path: string, operate: () => Result): Result {
  try {
    return operate();
  } catch (thrown) {
    const { code = "", message } = thrown as NodeJS.ErrnoException;
    throw new Failure(`cannot ${verb} \`${path}\`: ${CAUSES.get(code) ?? message}`);
  }
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Unless it streams, Node 20 reads this encoding as Latin-1 and loses curly quotes and the euro sign.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

export function writeText(path: string, text: string): void {
  attempt("write", path, () => writeFileSync(path, text));
}

/** Reads files and finds modules, and keeps their text so that diagnostics can be given a line and a column. */
export class Files implements ModuleSource {
  private readonly sources = new Map<string, SourceFile>();

  /** Modules are looked for in the current folder, then in each of these. */
  constructor(private readonly includeFolders: readonly string[] = []) {}

  read(path: string): SourceFile {
    const bytes = attempt("read", path, () => {
      if (statSync(path).size > MAX_FILE_MEGABYTES * 2 ** 20)
        throw new Error(`it is past the limit of ${MAX_FILE_MEGABYTES} MB`);
      return readFileSync(path);
    });
    const source = { path, text: decode(bytes) };
    this.sources.set(path, source);
    return source;
  }

  textOf(path: string): string | undefined {
    return this.sources.get(path)?.text;
  }

  find(fileName: string): SourceFile | undefined {
    for (const folder of [".", ...this.includeFolders]) {
      const name = namesIn(folder).find((entry) => entry.toLowerCase() === fileName);
      if (name !== undefined) return this.sources.get(join(folder, name)) ?? this.read(join(folder, name));
    }
    return undefined;
  }
}

/** Sorted, so that the choice between `dsp.alg` and `DSP.alg` is the same everywhere. A missing folder holds nothing. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
