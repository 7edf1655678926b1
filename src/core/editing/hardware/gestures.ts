// Gestures on the chosen architecture. Ids are those of its diagram's nodes and wires.
import type { NodePosition } from "../gesture";

export type HardwareGesture = { readonly kind: "move-hardware"; readonly positions: readonly NodePosition[] };
