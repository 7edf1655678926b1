// Computed positions are kept here, per scope, and never written to the text.
import { useMemo } from "react";
import { create } from "zustand";
import type { Diagram } from "../../../core/views/diagram/diagram";
import { quickPlacement } from "../../../core/views/diagram/geometry/layered-placement";
import { needsLayout, placeLayout, placeNodes, type Placement } from "../../../core/views/diagram/geometry/placement";
import { useProject } from "../../state/project";

interface ScopeLayout {
  /** Grows with each full layout, after which the view is fitted. */
  edition: number;
  placement: Placement;
  /** While ELK works, the quick placement is hidden at first, since it would only flash. */
  stage: "hidden" | "quick" | "final";
}

const PATIENCE_MS = 1200;
const MOST_WIRES_FOR_ELK = 900;

const layouts = new Map<string, ScopeLayout>();
const useLayoutChanges = create(() => 0);
let editions = 0;

useProject.subscribe((state, before) => state.opening !== before.opening && layouts.clear());

function announce(): void {
  useLayoutChanges.setState((changes) => changes + 1, true);
}

/** The quick placement is as good as any for one bus and its operators. */
function isWorthElk({ nodes, wires, arrangement }: Diagram): boolean {
  const media = nodes.filter((node) => node.shape !== "operator" && !node.between);
  if (arrangement === "downward" && media.length === 1) return false;
  return wires.length > 0 && wires.length <= MOST_WIRES_FOR_ELK;
}

async function refine(diagram: Diagram, layout: ScopeLayout): Promise<void> {
  const show = (stage: ScopeLayout["stage"]): void => {
    layout.stage = stage;
    announce();
  };
  const timer = setTimeout(() => show("quick"), PATIENCE_MS);
  // If ELK cannot be fetched, the quick placement stays.
  const corners = await import("./elk-layout").then(({ elkLayout }) => elkLayout(diagram)).catch(() => undefined);
  clearTimeout(timer);
  if (corners) Object.assign(layout, { placement: placeLayout(diagram, corners), edition: ++editions });
  show("final");
}

function layoutOf(diagram: Diagram): ScopeLayout {
  let layout = layouts.get(diagram.scope);
  if (needsLayout(diagram, layout?.placement)) {
    layout = {
      edition: ++editions,
      placement: placeLayout(diagram, quickPlacement(diagram)),
      stage: isWorthElk(diagram) ? "hidden" : "final",
    };
    if (layout.stage === "hidden") void refine(diagram, layout);
  } else {
    layout ??= { edition: ++editions, placement: new Map(), stage: "final" };
    if (layout.placement.size === 0) layout.edition = ++editions;
    layout.placement = placeNodes(diagram, layout.placement);
  }
  layouts.set(diagram.scope, layout);
  return layout;
}

/** Forgets the computed positions of a scope. Written ones stay. */
export function layOutAgain(scope: string): void {
  layouts.delete(scope);
  announce();
}

export function usePlacement(diagram: Diagram): Readonly<ScopeLayout> {
  const changes = useLayoutChanges();
  return useMemo(() => ({ ...layoutOf(diagram), changes }), [diagram, changes]);
}
