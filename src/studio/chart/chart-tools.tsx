import type { ReactElement } from "react";
import { useStore } from "zustand";
import { IconButton } from "../ui/button";
import type { ChartCommands } from "./chart-commands";
import type { ChartView } from "./chart-view";

export function ChartTools({ view, commands }: { view: ChartView; commands: ChartCommands }): ReactElement {
  return (
    <div className="chart-tools">
      {[commands.zoomOut, commands.zoomIn, commands.fit].map(({ id, icon, label, shortcuts, run }) => (
        <IconButton key={id} icon={icon} label={label} shortcut={shortcuts[0]} onClick={run} />
      ))}
      <Magnification view={view} />
    </div>
  );
}

function Magnification({ view }: { view: ChartView }): ReactElement {
  const factor = useStore(view.state, (state) => state.magnification);
  return (
    <span className="chart-magnification" title="Zoom with Ctrl+wheel or a pinch; drag to pan">
      Zoom {Number(factor.toFixed(factor < 10 ? 1 : 0))}×
    </span>
  );
}
