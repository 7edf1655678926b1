import { useLayoutEffect, useMemo, useRef, useState, type CSSProperties, type ReactElement, type ReactNode } from "react";
import type { Timeline } from "../../core/views/timeline";
import { useCommands } from "../commands/command";
import { BarTooltip } from "./bar-tooltip";
import { chartCommands } from "./chart-commands";
import { showTimeline, type BarDrag } from "./chart-state";
import { ChartTools } from "./chart-tools";
import { ChartView } from "./chart-view";
import "./chart.css";
import { listenToGestures } from "./gestures";
import { LaneHeaders } from "./lane-headers";
import { RULER_HEIGHT } from "./lane-layout";

const SIZES = { "--chart-ruler-height": `${RULER_HEIGHT}px` } as CSSProperties;

export interface ChartProps {
  readonly timeline: Timeline;
  /** Given by an owner that wants the zoom to outlive the component. Read once. */
  readonly view?: ChartView;
  /** More content for the toolbar. */
  readonly tools?: ReactNode;
  /** A panel on the right, which sets its own width. */
  readonly side?: ReactNode;
  /** Slots, outside which bars are dimmed. */
  readonly emphasis?: ReadonlySet<number>;
  readonly drag?: BarDrag;
}

export type { BarDrag };

/** A Gantt chart that fills its parent. It knows nothing of the project, so any schedule can be shown in it. */
export function Chart({ timeline, view: keptView }: ChartProps): ReactElement {
  const [view] = useState(() => keptView ?? new ChartView());
  const canvas = useRef<HTMLCanvasElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const commands = useMemo(() => chartCommands(view), [view]);
  useCommands(useMemo(() => Object.values(commands), [commands]));

  useLayoutEffect(() => {
    if (!canvas.current || !scroller.current) return;
    const mounted = new AbortController();
    view.attach({ canvas: canvas.current, scroller: scroller.current }, mounted.signal);
    listenToGestures(view, scroller.current, mounted.signal);
    return () => mounted.abort();
  }, [view]);
  useLayoutEffect(() => view.show(timeline), [view, timeline]);
  useLayoutEffect(() => showTimeline(timeline), [timeline]);

  const summary = `${timeline.bars.start.length} operations and transfers from date 0 to ${timeline.makespan}`;
  return (
    <div className="chart" data-pane="schedule" style={SIZES}>
      <canvas ref={canvas} className="chart-canvas" role="img" aria-label={summary} />
      <div
        ref={scroller}
        className="chart-scroller"
        role="group"
        aria-label="Gantt chart"
        aria-description="W and S zoom, A and D pan, F fits the whole schedule"
        tabIndex={0}
      >
        <LaneHeaders view={view} />
      </div>
      <ChartTools view={view} commands={commands} />
      <BarTooltip view={view} />
    </div>
  );
}
