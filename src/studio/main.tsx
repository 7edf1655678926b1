import "./styles/tokens.css";
import "./styles/base.css";
import "./state/theme";
import { createRoot } from "react-dom/client";
import { edgeDetector } from "../core/examples/edge-detector";
import { listenForShortcuts } from "./commands/dispatch";
import { Shell } from "./shell/shell";
import { openProject } from "./state/project";
import { startEngine } from "./workers/engine";

openProject(edgeDetector.project, edgeDetector.name);
startEngine();
listenForShortcuts();
createRoot(document.getElementById("root") as HTMLElement).render(<Shell />);
