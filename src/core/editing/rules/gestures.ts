// Gestures on durations and constraints.

/**
 * Writes a default rule for each definition, data type, operator type or medium type that is in use and has no rule at
 * all. A follow-up of every gesture that can bring one in.
 */
export type RuleGesture = { readonly kind: "add-default-rules" };
