// Turns a diagram into React Flow's nodes and edges. One that looks the same keeps its identity, and is not redrawn.
import { Position, type Edge, type Node } from "@xyflow/react";
import type { DiagramNode, Wire } from "../../../core/views/diagram/diagram";
import type { Point } from "../../../core/views/diagram/geometry/rectangle";
import type { Route } from "../../../core/views/diagram/geometry/wire-routes";
import type { Mark } from "../../../core/views/diagram/marks";

/** Places are left out: they shift at each keystroke. */
export type Look<View> = View extends unknown ? Omit<View, "place" | "definitionPlace"> : never;
export type FlowNode<View = DiagramNode> = Node<{ view: Look<View>; marks?: readonly Mark[] }>;
export type FlowEdge = Edge<Pick<Wire, "kind" | "label"> & { route: Route; marks?: readonly Mark[] }>;

export const HANDLE_SIZE = 8;
export const HANDLE_SIDES = { source: Position.Right, target: Position.Left } as const;

function described(description: string, marks: readonly Mark[] = []): string {
  return marks.length > 0 ? `${description}. ${marks[0].severity}: ${marks[0].message}` : description;
}

export function flowNode(node: DiagramNode, marks?: readonly Mark[]): FlowNode {
  const { id, shape, width, height, anchors, description } = node;
  const view = { ...node, position: undefined, place: undefined, definitionPlace: undefined };
  return {
    id,
    type: shape,
    position: { x: 0, y: 0 },
    width,
    height,
    measured: { width, height },
    handles: anchors.map((anchor) => ({
      id: anchor.id,
      type: anchor.role,
      position: HANDLE_SIDES[anchor.role],
      x: anchor.x - HANDLE_SIZE / 2,
      y: anchor.y - HANDLE_SIZE / 2,
      width: HANDLE_SIZE,
      height: HANDLE_SIZE,
    })),
    className: marks && `has-${marks[0].severity}`,
    ariaLabel: described(description, marks),
    data: { view, marks },
  };
}

export function flowEdge(wire: Wire, marks?: readonly Mark[]): FlowEdge {
  const { id, from, to, kind, label, description } = wire;
  return {
    id,
    type: "wire",
    source: from.node,
    sourceHandle: from.anchor,
    target: to.node,
    targetHandle: to.anchor,
    className: marks && `has-${marks[0].severity}`,
    ariaLabel: described(description, marks),
    data: { kind, label, route: [], marks },
  };
}

const placedNodes = new WeakMap<FlowNode, FlowNode>();
const placedEdges = new WeakMap<FlowEdge, FlowEdge>();

export function placedNode(look: FlowNode, { x, y }: Point, selected: boolean): FlowNode {
  const last = placedNodes.get(look);
  if (last?.position.x === x && last.position.y === y && last.selected === selected) return last;
  const node = { ...look, position: { x, y }, selected };
  placedNodes.set(look, node);
  return node;
}

function sameRoute(a: Route, b: Route): boolean {
  return a === b || (a.length === b.length && a.every(({ x, y }, index) => x === b[index].x && y === b[index].y));
}

export function placedEdge(look: FlowEdge, route: Route, selected: boolean): FlowEdge {
  const last = placedEdges.get(look);
  if (last?.data && sameRoute(last.data.route, route) && last.selected === selected) return last;
  const edge = { ...look, selected, data: look.data && { ...look.data, route } };
  placedEdges.set(look, edge);
  return edge;
}

export class IdentityKeeper<Element> {
  private known = new Map<string, Element>();

  /** Each element is replaced by an equal one from the previous call, where there is one. */
  keep(elements: readonly Element[]): Element[] {
    const before = this.known;
    this.known = new Map();
    return elements.map((element) => {
      const content = JSON.stringify(element);
      const kept = before.get(content) ?? element;
      this.known.set(content, kept);
      return kept;
    });
  }
}
