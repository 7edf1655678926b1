import { lazy, Suspense, type ReactElement } from "react";
import { useCommands } from "../commands/command";
import { CommandButton } from "../ui/command-button";
import { PaneBoundary } from "../ui/pane-boundary";
import { HELP_COMMAND, HELP_COMMANDS, useHelp } from "./help-state";

const HelpPanel = lazy(async () => ({ default: (await import("./help-panel")).HelpPanel }));

export function HelpButton(): ReactElement {
  useCommands(HELP_COMMANDS);
  const open = useHelp((state) => state.panelOpen);
  return (
    <>
      <CommandButton command={HELP_COMMAND} />
      <PaneBoundary name="The help" compact>
        <Suspense>{open && <HelpPanel />}</Suspense>
      </PaneBoundary>
    </>
  );
}
