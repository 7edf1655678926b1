import { Background, Panel, ReactFlow, useReactFlow } from "@xyflow/react";
import { Maximize, Minus, Plus } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import type { FlatDiagram } from "../../../core/views/diagram/flat/flat-diagram";
import { quickPlacement } from "../../../core/views/diagram/geometry/layered-placement";
import type { Point } from "../../../core/views/diagram/geometry/rectangle";
import { useCommands, type Command } from "../../commands/command";
import { revealPlace } from "../../state/reveal";
import { useTheme } from "../../state/theme";
import { IconButton } from "../../ui/button";
import { SMALLEST_ZOOM, useFit } from "../canvas/use-fit";
import { DependenceLine, OperationBox, type DependenceEdge, type OperationNode } from "./flat-elements";

const NODE_TYPES = { operation: OperationBox };
const EDGE_TYPES = { dependence: DependenceLine };

interface FlatCanvasProps {
  readonly diagram: FlatDiagram;
  /** Its places are then those of an earlier text. */
  readonly outOfDate: boolean;
  readonly children: ReactNode;
}

/** A quick layout at once, then ELK's. A new schedule of the same graph moves nothing. */
function useCorners(diagram: FlatDiagram): { corners: ReadonlyMap<string, Point>; final: boolean; edition: number } {
  const shape = [
    ...diagram.nodes.map(({ id, width }) => `${id} ${width}`),
    ...diagram.wires.map(({ id }) => id),
  ].join();
  const latest = useRef(diagram);
  latest.current = diagram;
  const quick = useMemo(() => quickPlacement(diagram), [diagram]);
  const [laid, setLaid] = useState({ shape: "", corners: quick, edition: 0 });
  useEffect(() => {
    let wanted = true;
    const asked = latest.current;
    const layout = import("../layout/elk-layout").then(({ elkLayout }) => elkLayout(asked)).catch(() => undefined);
    void layout.then((found) => {
      if (wanted) setLaid(({ edition }) => ({ shape, corners: found ?? quickPlacement(asked), edition: edition + 2 }));
    });
    return () => void (wanted = false);
  }, [shape]);
  const final = laid.shape === shape;
  return { corners: final ? laid.corners : quick, final, edition: laid.edition + (final ? 0 : 1) };
}

function sceneOf(diagram: FlatDiagram, corners: ReadonlyMap<string, Point>): [OperationNode[], DependenceEdge[]] {
  const nodes = diagram.nodes.map((view): OperationNode => {
    const { id, width, height, description } = view;
    const { x = 0, y = 0 } = corners.get(id) ?? {};
    const data = { view, operator: diagram.operators[view.operator ?? -1]?.name };
    return { id, type: "operation", position: { x, y }, width, height, ariaLabel: description, data };
  });
  const floor = nodes.reduce((lowest, { position, data }) => Math.max(lowest, position.y + data.view.height), 0) + 20;
  const edges = diagram.wires.map(({ id, from, to, role, description }): DependenceEdge => {
    return {
      id,
      type: "dependence",
      source: from.node,
      target: to.node,
      ariaLabel: description,
      data: { role, floor },
    };
  });
  return [nodes, edges];
}

export function FlatCanvas({ diagram, outOfDate, children }: FlatCanvasProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const { corners, final, edition } = useCorners(diagram);
  const [nodes, edges] = useMemo(() => sceneOf(diagram, corners), [diagram, corners]);
  const { zoomIn, zoomOut } = useReactFlow();
  const bounds = useMemo(() => {
    const x = Math.min(...nodes.map(({ position }) => position.x));
    const y = Math.min(...nodes.map(({ position }) => position.y));
    const right = Math.max(...nodes.map(({ position, data }) => position.x + data.view.width));
    const bottom = Math.max(...nodes.map(({ position, data }) => position.y + data.view.height));
    return { x, y, width: right - x + 20, height: bottom - y + 20 };
  }, [nodes]);
  const { fit, release } = useFit(element, bounds, edition);
  const theme = useTheme((state) => state.theme);

  const commands = useMemo(() => {
    const zoom = (step: typeof zoomIn) => (): void => {
      release();
      void step({ duration: 120 });
    };
    return [
      { id: "flat.zoom-out", label: "Zoom out", icon: Minus, shortcuts: ["-"], run: zoom(zoomOut) },
      { id: "flat.zoom-in", label: "Zoom in", icon: Plus, shortcuts: ["+", "="], run: zoom(zoomIn) },
      { id: "flat.fit", label: "Fit to view", icon: Maximize, shortcuts: ["F"], run: fit },
    ].map((command) => ({ ...command, group: "Flat graph", pane: "flat" as const }) satisfies Command);
  }, [fit, release, zoomIn, zoomOut]);
  useCommands(commands);

  const reveal = (id?: string): void => {
    const place = diagram.nodes.find((node) => node.id === id)?.place;
    if (place && !outOfDate) revealPlace(place);
  };
  const onKeyDown = ({ key, target }: KeyboardEvent): void => {
    if (key === "Enter" || key === " ") reveal((target as HTMLElement).dataset.id);
  };
  return (
    <div
      ref={element}
      className="diagram-canvas flat-canvas"
      tabIndex={-1}
      aria-busy={!final}
      data-out-of-date={outOfDate}
      onKeyDown={onKeyDown}
    >
      <ReactFlow
        id="flat"
        nodes={nodes}
        edges={edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        onNodeClick={(_, { id }) => reveal(id)}
        onMove={(event) => event && release()}
        nodesDraggable={false}
        nodesConnectable={false}
        edgesFocusable={false}
        deleteKeyCode={null}
        panActivationKeyCode={null}
        minZoom={SMALLEST_ZOOM}
        maxZoom={3}
        forceColorMode={theme}
      >
        <Background gap={16} size={1.2} />
        <Panel position="bottom-left" className="diagram-controls">
          {commands.map(({ id, label, icon, shortcuts, run }) => (
            <IconButton key={id} icon={icon} label={label} shortcut={shortcuts[0]} onClick={run} />
          ))}
        </Panel>
      </ReactFlow>
      {children}
    </div>
  );
}
