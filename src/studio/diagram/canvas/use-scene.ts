import { useMemo, useState } from "react";
import type { Diagram } from "../../../core/views/diagram/diagram";
import { routeLinks } from "../../../core/views/diagram/geometry/link-routes";
import type { Placement } from "../../../core/views/diagram/geometry/placement";
import { boundsOf, cornersOf, type Rectangle } from "../../../core/views/diagram/geometry/rectangle";
import { routeWires, type Route } from "../../../core/views/diagram/geometry/wire-routes";
import { flowEdge, flowNode, IdentityKeeper, type FlowEdge, type FlowNode } from "./flow-elements";
import type { Marks } from "./use-marks";

export interface Scene {
  readonly nodes: FlowNode[];
  readonly edges: FlowEdge[];
  /** Of nodes and wires. Absent if there are none. */
  readonly bounds?: Rectangle;
}

/** Most keystrokes move nothing, and routing is the dearest step. */
class RouteKeeper {
  private geometry = "";
  private routes = new Map<string, Route>();

  routesOf(view: Diagram, placement: Placement): ReadonlyMap<string, Route> {
    const nodes = view.nodes.map(({ id, anchors }) => [id, placement.get(id), anchors]);
    const geometry = JSON.stringify([view.arrangement, nodes, view.wires.map(({ id, to }) => id + to.node)]);
    if (geometry !== this.geometry) {
      this.geometry = geometry;
      this.routes = (view.arrangement === "rightward" ? routeWires : routeLinks)(view, placement);
    }
    return this.routes;
  }
}

export function useScene(view: Diagram, placement: Placement, marks: Marks, selection: ReadonlySet<string>): Scene {
  const [keepers] = useState(() => ({
    routes: new RouteKeeper(),
    nodes: new IdentityKeeper<FlowNode>(),
    edges: new IdentityKeeper<FlowEdge>(),
  }));
  const routes = useMemo(() => keepers.routes.routesOf(view, placement), [keepers, view, placement]);
  return useMemo(() => {
    const nodes = view.nodes.flatMap((node) => {
      const corner = placement.get(node.id);
      return corner ? flowNode(node, corner, selection.has(node.id), marks.get(node.id)) : [];
    });
    const edges = view.wires.flatMap((wire) => {
      const route = routes.get(wire.id);
      return route ? flowEdge(wire, route, selection.has(wire.id), marks.get(wire.id)) : [];
    });
    const points = [...[...placement.values()].flatMap(cornersOf), ...[...routes.values()].flat()];
    return {
      nodes: keepers.nodes.keep(nodes),
      edges: keepers.edges.keep(edges),
      bounds: points.length > 0 ? boundsOf(points) : undefined,
    };
  }, [keepers, view, placement, routes, marks, selection]);
}
