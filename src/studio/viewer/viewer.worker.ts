import { expose } from "comlink";
import { readAdq } from "../../core/export/adq-reader";
import { DiagnosticFormatter } from "../../core/export/diagnostics";
import { timelineOf, type Timeline } from "../../core/views/timeline";

export interface Reading {
  readonly timeline?: Timeline;
  readonly errors: readonly string[];
}

export type Reader = typeof read;

async function read(path: string, content: Blob): Promise<Reading> {
  const text = await content.text();
  const { value, diagnostics } = readAdq({ path, text });
  const formatter = new DiagnosticFormatter(() => text, "Adequa");
  return { timeline: value && timelineOf(value), errors: diagnostics.map((found) => formatter.format(found)) };
}

expose(read);
