import type { Handlers } from "../effect";
import type { RuleGesture } from "./gestures";

export const ruleHandlers: Handlers<RuleGesture> = { "add-default-rules": () => ({ edits: [] }) };
