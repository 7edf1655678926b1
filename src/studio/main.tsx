import { followLowering } from "./program/lowering";
import "./styles/tokens.css";
import "./styles/base.css";
import "./state/theme";
import { createRoot } from "react-dom/client";
import { listenForShortcuts } from "./commands/dispatch";
import { openFromAddress } from "./exchange/address";
import { startOffline } from "./offline/offline";
import { startProjects } from "./projects/start";
import { Shell } from "./shell/shell";
import { startEngine } from "./workers/engine";

void startProjects(openFromAddress).then(() => {
  startEngine();
  followLowering();
  listenForShortcuts();
  createRoot(document.getElementById("root") as HTMLElement).render(<Shell />);
  startOffline();
});
