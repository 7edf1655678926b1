import { ArrowLeft, ArrowRight, Maximize, ZoomIn, ZoomOut, type LucideIcon } from "lucide-react";
import type { Command } from "../commands/command";
import type { ChartView } from "./chart-view";

const ZOOM_STEP = 1.5;
const PAN_STEP = 80;

export type ChartCommands = Record<"zoomIn" | "zoomOut" | "earlier" | "later" | "fit", ChartCommand>;
type ChartCommand = Command & Required<Pick<Command, "icon" | "shortcuts">>;

export function chartCommands(view: ChartView): ChartCommands {
  const command = (id: string, label: string, icon: LucideIcon, shortcut: string, run: () => void): ChartCommand => ({
    id: `schedule.${id}`,
    label,
    icon,
    shortcuts: [shortcut],
    run,
    group: "Schedule",
    pane: "schedule",
  });
  return {
    zoomIn: command("zoom-in", "Zoom in on the schedule", ZoomIn, "W", () => view.zoom(ZOOM_STEP)),
    zoomOut: command("zoom-out", "Zoom out of the schedule", ZoomOut, "S", () => view.zoom(1 / ZOOM_STEP)),
    earlier: command("earlier", "Pan to earlier dates", ArrowLeft, "A", () => view.pan(-PAN_STEP)),
    later: command("later", "Pan to later dates", ArrowRight, "D", () => view.pan(PAN_STEP)),
    fit: command("fit", "Fit the whole schedule", Maximize, "F", () => view.fit()),
  };
}
