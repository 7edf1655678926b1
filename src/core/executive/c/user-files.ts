// What the user fills in. Each definition and each type has a starter file of its own, so one that is added later gets
// its starter too, though no starter is ever overwritten.
import type { FlatGraph } from "../../flatten/flat-graph";
import { printExpression } from "../../languages/algorithm/printer-expression";
import type { Definition, Port } from "../../model/algorithm";
import type { SourceFile } from "../../syntax/tree";
import { cTypeOf, isLibraryBlock } from "../blocks";
import { IS_CASE } from "./guards";
import { functionName, lastingFileStem, lastingStem, typeName } from "./names";
import { block, comment, fileText, GENERATED_NOTICE, wrapped } from "./text";

export const APPLICATION_HEADER = "application.h";
const STARTER_NOTICE = "This file is yours: Adequa never overwrites it.";
const CALLED_KINDS = new Set(["function", "sensor", "actuator"]);

const parameterName = (name: string): string => `param_${lastingStem(name)}`;
const portName = ({ direction, name }: Port): string => `${direction}_${lastingStem(name)}`;
const typeFileName = (type: string): string => `type_${lastingFileStem(type)}.h`;
const functionFileName = ({ name }: Definition): string => `user_${lastingFileStem(name)}.c`;

export function userFiles({ operations, data }: FlatGraph): { header: SourceFile; starters: SourceFile[] } {
  const called = operations.filter((operation) => CALLED_KINDS.has(operation.kind) && !isLibraryBlock(operation));
  const definitions = [...new Set(called.map(({ instance }) => instance.definition))];
  const types = [...new Set(data.map(({ type }) => type))].filter((type) => cTypeOf(type) === undefined);
  const text = fileText([
    [
      comment(`The types and functions that you supply. ${GENERATED_NOTICE}`),
      "#ifndef APPLICATION_H",
      "#define APPLICATION_H",
    ],
    ["#include <stdbool.h>", "#include <stdint.h>"],
    types.map((type) => `#include "${typeFileName(type)}"`),
    definitions.length > 0
      ? [
          "/* A function takes its parameters, then its ports in the order of their declaration. It must fill its outputs.",
          "   Operators that share a process may call it at the same time. */",
        ]
      : [],
    ...definitions.map((definition) => [
      comment(`${describe(definition)}. In ${functionFileName(definition)}.`),
      ...wrapped(`${signatureOf(definition)};`),
    ]),
    IS_CASE,
    ["#endif"],
  ]);
  return {
    header: { path: APPLICATION_HEADER, text },
    starters: [...types.map(typeStarter), ...definitions.map(functionStarter)],
  };
}

function describe({ kind, name, ports }: Definition): string {
  const list = ports.map(
    ({ direction, type, size, name }) => `${direction} ${type}${size ? `[${printExpression(size)}]` : ""} ${name}`,
  );
  return `The ${kind} ${name}${list.length > 0 ? `: ${list.join(", ")}` : ""}`;
}

function signatureOf({ name, parameters, ports }: Definition): string {
  const list = [
    ...parameters.map((parameter) => `int64_t ${parameterName(parameter)}`),
    ...ports.map((port) => `${port.direction === "in" ? "const " : ""}${typeName(port.type)} *${portName(port)}`),
  ];
  return `void ${functionName(name)}(${list.join(", ") || "void"})`;
}

function zeroing(port: Port): string {
  const size = port.size ? printExpression(port.size).replace(/[^\s()*/+\d-][^\s()*/+-]*/g, parameterName) : "1";
  const count = size === "1" ? "" : /^\d+$/.test(size) ? `${size} * ` : `(size_t)(${size}) * `;
  return `memset(${portName(port)}, 0, ${count}sizeof *${portName(port)});`;
}

function functionStarter(definition: Definition): SourceFile {
  const { parameters, ports } = definition;
  const unused = [
    ...parameters.map(parameterName),
    ...ports.filter(({ direction }) => direction === "in").map(portName),
  ];
  const body = [
    comment("Put your code in place of these lines."),
    ...unused.map((name) => `(void)${name};`),
    ...ports.filter(({ direction }) => direction === "out").map(zeroing),
  ];
  const text = fileText([
    [comment(`${STARTER_NOTICE} If the definition changes, follow its prototype in ${APPLICATION_HEADER}.`)],
    [`#include "${APPLICATION_HEADER}"`],
    ["#include <string.h>"],
    [comment(`${describe(definition)}.`), ...block(wrapped(signatureOf(definition)).join("\n"), body)],
  ]);
  return { path: functionFileName(definition), text };
}

function typeStarter(type: string): SourceFile {
  const text = fileText([
    [comment(STARTER_NOTICE)],
    ["#include <stdint.h>"],
    [
      comment(`One element of the type ${type}. It travels as bytes, so it must hold no pointer.`),
      `typedef int32_t ${typeName(type)};`,
    ],
  ]);
  return { path: typeFileName(type), text };
}
