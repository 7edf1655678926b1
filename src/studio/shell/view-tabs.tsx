import { CirclePause } from "lucide-react";
import type { ReactElement } from "react";
import { showView, useLayout } from "../state/layout";
import { useScheduling } from "../state/scheduling";
import { EmptyState } from "../ui/empty-state";
import { Tabs } from "../ui/tabs";
import { Region } from "./region";
import { VIEWS } from "./views";

const TABS = VIEWS.map(({ id, label, icon: Icon }) => ({
  id,
  label: (
    <>
      <Icon size={14} aria-hidden />
      {label}
    </>
  ),
}));

export function ViewTabs(): ReactElement {
  const chosen = useLayout((state) => state.view);
  // It may have been a diagram that brought the page down.
  const paused = useScheduling((state) => state.paused === "unfinished");
  const { id, name, pane, Content } = VIEWS.find((view) => view.id === chosen) ?? VIEWS[0];
  return (
    <div className="fill view-tabs">
      <Tabs label="Views" tabs={TABS} value={id} onChange={showView}>
        <Region key={id} name={name} pane={pane}>
          {paused ? (
            <EmptyState icon={CirclePause} title="Paused">
              The text can be edited, and earlier versions are behind the project's name.
            </EmptyState>
          ) : (
            <Content />
          )}
        </Region>
      </Tabs>
    </div>
  );
}
