import {
  Background,
  ReactFlow,
  ReactFlowProvider,
  useViewportStore,
  type EdgeChange,
  type NodeChange,
  type NodeTypes,
} from "@xyflow/react";
import "@xyflow/react/base.css";
import { useCallback, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import type { Diagram } from "../../../core/views/diagram/diagram";
import { useProject } from "../../state/project";
import { revealPlace } from "../../state/reveal";
import { useTheme } from "../../state/theme";
import { OutOfDateBadge } from "../../ui/out-of-date-badge";
import { usePlacement } from "../layout/use-placement";
import { CanvasControls, type DiagramPane } from "./canvas-controls";
import "./diagram-canvas.css";
import type { Drawing } from "./drawing";
import { PagePicker } from "./page-picker";
import { SMALLEST_ZOOM, useFit } from "./use-fit";
import { useMarks } from "./use-marks";
import { useScene } from "./use-scene";
import { WireEdge } from "./wire-edge";

interface DiagramCanvasProps {
  readonly pane: DiagramPane;
  readonly drawing: Drawing<Diagram>;
  /** A component for each shape. */
  readonly nodeTypes: NodeTypes;
  /** On a double click or Enter. */
  readonly onOpen?: (id: string) => void;
  readonly onPage: (index: number) => void;
  /** Shown over the canvas: a note, or what to do with an empty diagram. */
  readonly children?: ReactNode;
}

const EDGE_TYPES = { wire: WireEdge };
const NOTHING: ReadonlySet<string> = new Set();
const SMALLEST_READABLE_ZOOM = 0.25;

function Canvas({ pane, drawing, nodeTypes, onOpen, onPage, children }: DiagramCanvasProps): ReactElement {
  const { view, latest, outOfDate } = drawing;
  const element = useRef<HTMLDivElement>(null);
  const [selection, setSelection] = useState({ scope: view.scope, ids: NOTHING });
  const { placement, edition, stage } = usePlacement(view);
  const { nodes, edges, bounds } = useScene(
    view,
    placement,
    useMarks(drawing),
    selection.scope === view.scope ? selection.ids : NOTHING,
  );
  const { fit, release } = useFit(element, bounds, edition);
  const far = useViewportStore((state) => state.transform[2] < SMALLEST_READABLE_ZOOM);
  const theme = useTheme((state) => state.theme);

  const select = useCallback(
    (changes: Iterable<NodeChange | EdgeChange>) => {
      const selections = [...changes].filter((change) => change.type === "select");
      if (selections.length === 0) return;
      setSelection((before) => {
        const ids = new Set(before.scope === view.scope ? before.ids : NOTHING);
        for (const { id, selected } of selections) ids[selected ? "add" : "delete"](id);
        return { scope: view.scope, ids };
      });
    },
    [view.scope],
  );

  // React Flow redraws every node when a handler changes, so these read the latest props through a reference.
  const current = useRef({ latest, onOpen });
  current.current = { latest, onOpen };
  const reveal = useCallback((_: unknown, { id }: { id: string }) => {
    const { nodes, wires } = current.current.latest.value;
    const place = [...nodes, ...wires].find((candidate) => candidate.id === id)?.place;
    if (place && useProject.getState().project.files.some((file) => file.path === place.file)) revealPlace(place);
  }, []);
  const open = useCallback((_: unknown, { id }: { id: string }) => {
    if (!current.current.onOpen) return;
    // The node is about to go, and the keys must keep acting on this pane.
    element.current?.focus();
    current.current.onOpen(id);
  }, []);
  const onKeyDown = (event: KeyboardEvent): void => {
    const { id } = (event.target as HTMLElement).dataset;
    if (id === undefined || (event.key !== "Enter" && event.key !== " ")) return;
    reveal(event, { id });
    if (event.key === "Enter") open(event, { id });
  };

  return (
    <div
      ref={element}
      className="diagram-canvas"
      tabIndex={-1}
      aria-busy={stage !== "final"}
      data-layout={stage}
      data-far={far}
      data-out-of-date={outOfDate}
      onKeyDown={onKeyDown}
    >
      <ReactFlow
        id={pane}
        nodes={nodes}
        edges={edges}
        nodeTypes={nodeTypes}
        edgeTypes={EDGE_TYPES}
        onNodesChange={select}
        onEdgesChange={select}
        onNodeClick={reveal}
        onEdgeClick={reveal}
        onNodeDoubleClick={open}
        onMove={(event) => event && release()}
        nodesDraggable={false}
        nodesConnectable={false}
        edgesReconnectable={false}
        deleteKeyCode={null}
        panActivationKeyCode={null}
        zoomOnDoubleClick={false}
        elevateEdgesOnSelect={false}
        minZoom={SMALLEST_ZOOM}
        maxZoom={3}
        forceColorMode={theme}
        attributionPosition="bottom-right"
      >
        {!far && <Background gap={16} size={1.2} />}
        {nodes.length > 0 && (
          <CanvasControls
            pane={pane}
            scope={view.scope}
            computed={view.nodes.some((node) => !node.position)}
            fit={fit}
            release={release}
          />
        )}
      </ReactFlow>
      <div className="diagram-overlay">
        <PagePicker page={view.page} onPage={onPage} />
        {children}
      </div>
      {outOfDate && (
        <div className="diagram-status">
          <OutOfDateBadge />
        </div>
      )}
    </div>
  );
}

/** Draws either diagram: places its nodes, routes its wires, marks its problems and leads to its text. */
export function DiagramCanvas(props: DiagramCanvasProps): ReactElement {
  return (
    <ReactFlowProvider>
      <Canvas {...props} />
    </ReactFlowProvider>
  );
}
