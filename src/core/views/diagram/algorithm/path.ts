import { evaluate } from "../../../flatten/expression";
import { parseCall } from "../../../languages/algorithm/call";
import type { DefinitionKind, Expression } from "../../../languages/algorithm/tree";
import type { Case, Definition, Reference } from "../../../model/algorithm";
import type { LoadedProject } from "../../../project/project";

/** The way to a definition: from the main call or from a definition, through references. */
export interface DiagramPath {
  /** A definition; absent for the main call. */
  readonly root?: string;
  readonly steps: readonly PathStep[];
  /** The case that is shown at the end; by default the first. */
  readonly caseValue?: number;
  readonly page?: number;
}

export interface PathStep {
  readonly reference: string;
  /** The case that holds the reference. */
  readonly caseValue?: number;
}

/** The values of a definition's parameters, as far as they are known. */
export type Values = readonly (number | undefined)[];

export interface Stop {
  readonly name: string;
  readonly definition: Definition;
  readonly values: Values;
  readonly shownCase?: Case;
}

export interface Crumb {
  readonly label: string;
  readonly kind: DefinitionKind;
  readonly path: DiagramPath;
}

export function valueOf(expression: Expression, parameters: readonly string[], values: Values): number | undefined {
  const known = parameters.filter((_, index) => values[index] !== undefined);
  const value = evaluate(
    expression,
    known,
    values.filter((given) => given !== undefined),
  );
  return typeof value === "number" ? value : undefined;
}

export function argumentValues(reference: Reference, { definition, values }: Stop): Values {
  return reference.arguments.map((argument) => valueOf(argument, definition.parameters, values));
}

function stopAt(name: string, definition: Definition, values: Values, caseValue?: number): Stop {
  const cases = definition.conditioning?.cases ?? [];
  return { name, definition, values, shownCase: cases.find(({ value }) => value === caseValue) ?? cases[0] };
}

function firstStop({ algorithm, main }: LoadedProject, root: string | undefined, caseValue?: number): Stop | undefined {
  const chosen = root === undefined ? undefined : algorithm.definitions.get(root);
  if (chosen) return stopAt(chosen.name, chosen, [], caseValue);
  const call = main === undefined ? undefined : parseCall(main).value;
  const definition = call && algorithm.definitions.get(call.name);
  return definition && stopAt(definition.name, definition, call.arguments, caseValue);
}

/** Follows a path as far as it still leads. Empty if there is nowhere to start. */
export function followPath(loaded: LoadedProject, { root, steps, caseValue }: DiagramPath): Stop[] {
  const caseAt = (depth: number): number | undefined => (depth < steps.length ? steps[depth].caseValue : caseValue);
  const first = firstStop(loaded, root, caseAt(0));
  if (!first) return [];
  const stops = [first];
  for (const step of steps) {
    const stop = stops[stops.length - 1];
    const references = [...stop.definition.body.references, ...(stop.shownCase?.references ?? [])];
    const reference = references.find(({ name }) => name === step.reference);
    if (!reference?.target) break;
    stops.push(stopAt(reference.name, reference.target, argumentValues(reference, stop), caseAt(stops.length)));
  }
  return stops;
}

export function crumbsOf(stops: readonly Stop[], { root, steps }: DiagramPath): Crumb[] {
  return stops.map(({ name, definition, values, shownCase }, depth) => {
    const known = values.length > 0 && !values.includes(undefined);
    const call = known ? `${definition.name}(${values.join(", ")})` : definition.name;
    return {
      label: name === definition.name ? call : `${name}: ${call}`,
      kind: definition.kind,
      path: { root, steps: steps.slice(0, depth), caseValue: shownCase?.value },
    };
  });
}
