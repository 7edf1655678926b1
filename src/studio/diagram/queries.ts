import { algorithmDiagram, listDefinitions } from "../../core/views/diagram/algorithm/algorithm-diagram";
import { architectureDiagram } from "../../core/views/diagram/architecture/architecture-diagram";

export const diagramQueries = { algorithmDiagram, architectureDiagram, listDefinitions };
