// Gestures on what the inspector shows of a definition, a reference or a port.
import type { Direction } from "../../languages/algorithm/tree";
import type { Point } from "../../views/diagram/geometry/rectangle";

export type PropertyGesture =
  | { readonly kind: "add-port"; readonly definition: string; readonly direction: Direction; readonly at?: Point }
  /** Takes the edges that end on it along, inside and outside. */
  | { readonly kind: "remove-port"; readonly definition: string; readonly port: string }
  /** Creates an empty function, and an .alg file if there is none. */
  | { readonly kind: "add-function"; readonly name?: string }
  /** The first case makes the function conditioned, on `port`. */
  | { readonly kind: "add-case"; readonly definition: string; readonly port?: string; readonly value?: number }
  | { readonly kind: "renumber-case"; readonly definition: string; readonly from: number; readonly to: number }
  | { readonly kind: "remove-case"; readonly definition: string; readonly value: number };
