import { loadProject } from "../project/load";
import { algorithmDiagram, type AlgorithmView } from "../views/diagram/algorithm/algorithm-diagram";
import type { DiagramPath } from "../views/diagram/algorithm/path";

/** Draws the text as `app.alg`. */
export function drawAlgorithm(text: string, path: DiagramPath = { steps: [] }, main?: string): AlgorithmView {
  return algorithmDiagram(loadProject({ files: [{ path: "app.alg", text }], main }), path);
}
