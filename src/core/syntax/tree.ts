// Nodes that all the languages share. A node's span runs from its first token to its last, a final `;` included.
import type { Diagnostic } from "./diagnostic";
import type { Span } from "./span";

export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

export interface Parsed<Item> extends SourceFile {
  readonly items: readonly Item[];
  readonly comments: readonly Span[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Name extends Span {
  readonly text: string;
}

/** `name` or `Module.name`; `text` is the whole, without blanks. */
export interface QualifiedName extends Name {
  readonly module?: Name;
  readonly name: Name;
}

export interface IntegerLiteral extends Span {
  readonly kind: "integer";
  readonly value: number;
}

/** Items between brackets. The span includes the brackets. */
export interface Bracketed<Item> extends Span {
  readonly items: readonly Item[];
}

/** `key="value"`. `value` is unescaped; `literal` covers the quotes. */
export interface Attribute extends Span {
  readonly kind: "attribute";
  readonly key: Name;
  readonly value: string;
  readonly literal: Span;
}
