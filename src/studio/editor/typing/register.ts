import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/format/register";
import "monaco-editor/features/snippet/register";
import { registerCompletion } from "./completion";
import { registerFormatting } from "./formatting";
import { registerQuickFixes } from "./quick-fixes";
import "./typing.css";

/** To be called once, before any editor is created. */
export function registerTypingAids(): void {
  registerCompletion();
  registerFormatting();
  registerQuickFixes();
}
