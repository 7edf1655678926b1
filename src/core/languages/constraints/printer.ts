import type { ConstraintRule } from "./tree";

/** A `ConstraintRule`, or as much of one as its text needs. */
export interface PrintableConstraintRule {
  readonly operators: readonly { readonly text: string }[];
  readonly sign: ConstraintRule["sign"];
  readonly operations: readonly { readonly text: string }[];
}

/** The text of a file, without comments. */
export function printConstraints(rules: readonly PrintableConstraintRule[]): string {
  return rules.map((rule) => `${printConstraintRule(rule)}\n`).join("");
}

export function printConstraintRule({ operators, sign, operations }: PrintableConstraintRule): string {
  const [left, right] = [operators, operations].map((patterns) => patterns.map(({ text }) => text).join(", "));
  return `${left} ${sign} ${right};`;
}
