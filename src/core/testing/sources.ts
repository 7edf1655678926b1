import { parseAlgorithm } from "../languages/algorithm/parser";
import { parseArchitecture } from "../languages/architecture/parser";
import type { Algorithm } from "../model/algorithm";
import type { Architecture } from "../model/architecture";
import { bindAlgorithm } from "../model/bind-algorithm";
import { bindArchitecture } from "../model/bind-architecture";
import { modulesAmong } from "../model/modules-among";
import type { Diagnostic } from "../syntax/diagnostic";
import type { SourceFile } from "../syntax/tree";

/** From texts by path. */
export function sourcesOf(texts: Record<string, string>): SourceFile[] {
  return Object.entries(texts).map(([path, text]) => ({ path, text }));
}

/** Binds the text as `app.alg`. */
export function algorithmOf(text: string, modules: Record<string, string> = {}): Algorithm {
  return bindAlgorithm([parseAlgorithm({ path: "app.alg", text })], modulesAmong(sourcesOf(modules)));
}

/** Binds the text as `app.arc`. */
export function architectureOf(text: string, modules: Record<string, string> = {}): Architecture {
  return bindArchitecture([parseArchitecture({ path: "app.arc", text })], modulesAmong(sourcesOf(modules)));
}

/** Each diagnostic of a text as its code and the words that it marks: `unknown-port: size`. */
export function markedIn(text: string, diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.map(({ code, place }) => `${code}: ${place ? text.slice(place.start, place.end) : ""}`);
}
