import type { ReactElement } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { useCommands } from "../commands/command";
import { EditorPane } from "../editor/editor-pane";
import { FileList } from "../files/file-list";
import { Inspector } from "../inspector/inspector";
import { Palette } from "../palette/block-palette";
import { PaneBoundary } from "../ui/pane-boundary";
import { Toasts } from "../ui/toasts";
import { FoldingPanel } from "./folding-panel";
import { Region } from "./region";
import { Results } from "./results";
import { SHELL_COMMANDS } from "./shell-commands";
import "./shell.css";
import { TopBar } from "./top-bar";
import { ViewTabs } from "./view-tabs";

/** Of a bar of tabs: folded, the results still show the makespan. */
const BAR_HEIGHT = 34;

export function Shell(): ReactElement {
  useCommands(SHELL_COMMANDS);
  return (
    <div className="shell">
      <TopBar />
      <main>
        <Group orientation="vertical">
          <Panel minSize={160}>
            <Group>
              <FoldingPanel
                pane="sidebar"
                defaultSize={176}
                minSize={140}
                maxSize={400}
                groupResizeBehavior="preserve-pixel-size"
              >
                <aside className="sidebar" aria-label="Project">
                  <PaneBoundary name="The file list">
                    <FileList />
                  </PaneBoundary>
                  <PaneBoundary name="The palette">
                    <Palette />
                  </PaneBoundary>
                </aside>
              </FoldingPanel>
              <Separator className="splitter" aria-label="Resize the sidebar" />
              <Panel minSize={240}>
                <ViewTabs />
              </Panel>
              <Separator className="splitter" aria-label="Resize the text editor" />
              <FoldingPanel pane="editor" defaultSize="34%" minSize={240}>
                <Group orientation="vertical">
                  <Panel minSize={100}>
                    <Region name="Text editor" pane="editor">
                      <EditorPane />
                    </Region>
                  </Panel>
                  <Separator className="splitter" aria-label="Resize the inspector" />
                  <Panel defaultSize="40%" minSize={BAR_HEIGHT}>
                    <Region name="Inspector">
                      <Inspector />
                    </Region>
                  </Panel>
                </Group>
              </FoldingPanel>
            </Group>
          </Panel>
          <Separator className="splitter" aria-label="Resize the schedule" />
          <FoldingPanel
            pane="results"
            defaultSize={290}
            minSize={120}
            collapsedSize={BAR_HEIGHT}
            groupResizeBehavior="preserve-pixel-size"
          >
            <Results />
          </FoldingPanel>
        </Group>
      </main>
      <Toasts />
    </div>
  );
}
