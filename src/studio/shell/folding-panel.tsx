import { useEffect, type ReactElement } from "react";
import { Panel, usePanelRef, type PanelProps } from "react-resizable-panels";
import { setPaneOpen, useLayout, type SidePane } from "../state/layout";

/** A panel that folds when `useLayout` says so, and tells it when it is dragged shut or open. */
export function FoldingPanel({ pane, children, ...rest }: PanelProps & { readonly pane: SidePane }): ReactElement {
  const panel = usePanelRef();
  const open = useLayout((state) => state.open[pane]);
  useEffect(() => {
    if (open) panel.current?.expand();
    else panel.current?.collapse();
  }, [open, panel]);

  return (
    <Panel
      {...rest}
      panelRef={panel}
      collapsible
      style={{ overflow: "hidden" }}
      onResize={() => setPaneOpen(pane, !panel.current?.isCollapsed())}
    >
      <div className="fill" inert={!open && !rest.collapsedSize}>
        {children}
      </div>
    </Panel>
  );
}
