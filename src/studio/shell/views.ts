import { Cpu, Network, Pin, Timer, Workflow, type LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { Pane } from "../commands/command";
import { AlgorithmDiagram } from "../diagram/algorithm/algorithm-diagram";
import { deferred } from "../offline/deferred";

const ArchitectureDiagram = deferred("ArchitectureDiagram");
const ConstraintsView = deferred("ConstraintsView");
const DurationsView = deferred("DurationsView");
const FlatGraphView = deferred("FlatGraphView");

export interface View {
  readonly id: string;
  readonly label: string;
  readonly icon: LucideIcon;
  /** The name of its region. */
  readonly name: string;
  readonly pane?: Pane;
  /** Fills its parent. */
  readonly Content: ComponentType;
}

/** The tabs in the centre. Each gets a command that shows it. */
export const VIEWS: readonly View[] = [
  {
    id: "algorithm",
    label: "Algorithm",
    icon: Workflow,
    name: "Algorithm diagram",
    pane: "algorithm",
    Content: AlgorithmDiagram,
  },
  {
    id: "architecture",
    label: "Architecture",
    icon: Cpu,
    name: "Architecture diagram",
    pane: "architecture",
    Content: ArchitectureDiagram,
  },
  { id: "durations", label: "Durations", icon: Timer, name: "Duration tables", Content: DurationsView },
  { id: "constraints", label: "Constraints", icon: Pin, name: "Constraint table", Content: ConstraintsView },
  { id: "flat", label: "Flat graph", icon: Network, name: "Flat graph", pane: "flat", Content: FlatGraphView },
];
