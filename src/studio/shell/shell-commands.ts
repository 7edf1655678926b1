import {
  ChartGantt,
  CircleAlert,
  Monitor,
  Moon,
  PanelBottom,
  PanelLeft,
  PanelRight,
  SlidersHorizontal,
  Sun,
  type LucideIcon,
} from "lucide-react";
import type { Command } from "../commands/command";
import { redoCommand, undoCommand } from "../commands/history";
import { toggleInspector } from "../inspector/folding";
import { showResults, showView, togglePane, type SidePane } from "../state/layout";
import { useThemeChoice, type ThemeChoice } from "../state/theme";
import { SEARCH_COMMANDS } from "./search-commands";
import { VIEWS } from "./views";

function themeCommand(choice: ThemeChoice, label: string, icon: LucideIcon): Command {
  return { id: `theme.${choice}`, label, group: "Theme", icon, run: () => useThemeChoice.setState({ choice }) };
}

function paneCommand(pane: SidePane, name: string, icon: LucideIcon, shortcut: string): Command {
  const label = `Show or hide the ${name}`;
  return { id: `pane.${pane}`, label, group: "View", icon, shortcuts: [shortcut], run: () => togglePane(pane) };
}

export const THEME_COMMANDS = [
  themeCommand("light", "Light theme", Sun),
  themeCommand("dark", "Dark theme", Moon),
  themeCommand("system", "Same theme as the system", Monitor),
];

export const PANE_COMMANDS = [
  paneCommand("sidebar", "sidebar", PanelLeft, "Mod+B"),
  paneCommand("results", "schedule", PanelBottom, "Mod+J"),
  paneCommand("editor", "text editor", PanelRight, "Mod+E"),
];

export const SHELL_COMMANDS: readonly Command[] = [
  undoCommand,
  redoCommand,
  ...VIEWS.map(({ id, name, icon }) => ({
    id: `view.${id}`,
    label: `Go to the ${name.toLowerCase()}`,
    group: "View",
    icon,
    run: () => showView(id),
  })),
  {
    id: "view.schedule",
    label: "Go to the schedule",
    group: "View",
    icon: ChartGantt,
    run: () => showResults("schedule"),
  },
  {
    id: "view.problems",
    label: "Go to the problems",
    group: "View",
    icon: CircleAlert,
    shortcuts: ["Mod+Shift+M"],
    run: () => showResults("problems"),
  },
  ...PANE_COMMANDS,
  {
    id: "pane.inspector",
    label: "Show or hide the inspector",
    group: "View",
    icon: SlidersHorizontal,
    run: toggleInspector,
  },
  ...SEARCH_COMMANDS,
  ...THEME_COMMANDS,
];
