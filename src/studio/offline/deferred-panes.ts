// What the first diagram can do without. `deferred.tsx` fetches it as one piece.
export { CommandPalette } from "../commands/palette";
export { ArchitectureDiagram } from "../diagram/architecture/architecture-diagram";
export { FlatGraphView } from "../diagram/flat/flat-graph-view";
export { ExportMenu } from "../export/export-menu";
export { Inspector } from "../inspector/inspector";
export { Results } from "../shell/results";
export { ConstraintsView } from "../tables/constraints-view";
export { DurationsView } from "../tables/durations-view";
