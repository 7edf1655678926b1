import type { ReactElement } from "react";
import { showView, useLayout } from "../state/layout";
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
  const { id, name, pane, Content } = VIEWS.find((view) => view.id === chosen) ?? VIEWS[0];
  return (
    <div className="fill view-tabs">
      <Tabs label="Views" tabs={TABS} value={id} onChange={showView}>
        <Region key={id} name={name} pane={pane}>
          <Content />
        </Region>
      </Tabs>
    </div>
  );
}
