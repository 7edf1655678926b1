import type { Handlers } from "../effect";
import { setConstraints } from "./constraints";
import { pin } from "./pinning";
import { addDefaultRules } from "./default-rules";
import { setDurations } from "./durations";
import type { RuleGesture } from "./gestures";

export const ruleHandlers: Handlers<RuleGesture> = {
  "add-default-rules": addDefaultRules,
  "set-durations": (loaded, { sheet, cells }) => setDurations(loaded, sheet, cells),
  "set-constraints": (loaded, { cells }) => setConstraints(loaded, cells),
  pin: (loaded, { operation, operator }) => pin(loaded, operation, operator),
};
