import { create } from "zustand";

/** The panes around the diagrams, which can be folded away. */
export type SidePane = "sidebar" | "editor" | "results";
export type ResultTab = "schedule" | "problems";

export interface LayoutState {
  /** The id of the tab in the centre. */
  readonly view: string;
  readonly resultTab: ResultTab;
  readonly open: Readonly<Record<SidePane, boolean>>;
}

export const useLayout = create<LayoutState>(() => ({
  view: "algorithm",
  resultTab: "schedule",
  open: { sidebar: true, editor: true, results: true },
}));

export function setPaneOpen(pane: SidePane, isOpen: boolean): void {
  const { open } = useLayout.getState();
  if (open[pane] !== isOpen) useLayout.setState({ open: { ...open, [pane]: isOpen } });
}

export function togglePane(pane: SidePane): void {
  setPaneOpen(pane, !useLayout.getState().open[pane]);
}

export function showView(view: string): void {
  useLayout.setState({ view });
}

export function showResults(resultTab: ResultTab): void {
  useLayout.setState({ resultTab });
  setPaneOpen("results", true);
}
