import { Cable, Cpu } from "lucide-react";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import type { ChartView } from "./chart-view";
import type { LaneBox } from "./lane-layout";

export function LaneHeaders({ view }: { view: ChartView }): ReactElement {
  const boxes = useStore(view.state, (state) => state.boxes);
  return (
    <ul className="chart-lanes" aria-label="Operators and media">
      {boxes.map((box) => (
        <LaneHeader key={`${box.lane.kind} ${box.lane.name}`} box={box} />
      ))}
    </ul>
  );
}

function LaneHeader({ box: { lane, height } }: { box: LaneBox }): ReactElement {
  const Icon = lane.kind === "operator" ? Cpu : Cable;
  const load = lane.load > 0 && lane.load < 0.005 ? "<1%" : `${Math.round(lane.load * 100)}%`;
  const title = `${lane.name}: ${lane.kind} of type ${lane.type}, busy ${load} of the time`;
  return (
    <li className="chart-lane" data-kind={lane.kind} style={{ height }} title={title}>
      <Icon size={14} aria-hidden />
      <span className="chart-lane-name">{lane.name}</span>
      <span className="chart-lane-type">{lane.type}</span>
      <span className="chart-lane-load">
        {load}
        <span className="chart-lane-gauge">
          <span style={{ width: `${lane.load * 100}%` }} />
        </span>
      </span>
    </li>
  );
}
