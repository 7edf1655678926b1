import { CirclePause } from "lucide-react";
import { Suspense, type ReactElement } from "react";
import { hasPrograms } from "../../core/project/has-programs";
import { useCommands } from "../commands/command";
import { PROGRAM_COMMANDS } from "../program/commands";
import { showView, useLayout } from "../state/layout";
import { useProject } from "../state/project";
import { useScheduling } from "../state/scheduling";
import { EmptyState } from "../ui/empty-state";
import { Tabs, type Tab } from "../ui/tabs";
import { Region } from "./region";
import { VIEWS, type View } from "./views";

const tabOf = ({ id, label, icon: Icon }: View): Tab<string> => ({
  id,
  label: (
    <>
      <Icon size={14} aria-hidden />
      {label}
    </>
  ),
});

export function ViewTabs(): ReactElement {
  const chosen = useLayout((state) => state.view);
  // It may have been a diagram that brought the page down.
  const paused = useScheduling((state) => state.paused === "unfinished");
  const withPrograms = useProject(({ project }) => hasPrograms(project));
  const views = VIEWS.filter(({ ofProgram }) => withPrograms || !ofProgram);
  const { id, name, pane, Content } = views.find((view) => view.id === chosen) ?? views[0];
  useCommands(PROGRAM_COMMANDS);
  return (
    <div className="fill view-tabs" data-programs={withPrograms}>
      <Tabs label="Views" tabs={views.map(tabOf)} value={id} onChange={showView}>
        <Region key={id} name={name} pane={pane}>
          {paused ? (
            <EmptyState icon={CirclePause} title="Paused">
              The text can be edited, and earlier versions are behind the project's name.
            </EmptyState>
          ) : (
            <Suspense>
              <Content />
            </Suspense>
          )}
        </Region>
      </Tabs>
    </div>
  );
}
