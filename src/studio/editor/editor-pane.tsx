import { FilePlus, Lock } from "lucide-react";
import { lazy, Suspense, useEffect, type ReactElement } from "react";
import { runCommand } from "../commands/command";
import { useActivePath, useFilePaths } from "../files/use-files";
import { firstDiagram } from "../offline/first-diagram";
import { useLowering } from "../program/lowering";
import { setPaneOpen } from "../state/layout";
import { showFile, useReveal } from "../state/reveal";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { Tabs, type Tab } from "../ui/tabs";

const CodeEditor = lazy(async () => ({
  default: (await firstDiagram().then(() => import("./code-editor"))).CodeEditor,
}));

export function EditorPane(): ReactElement {
  const paths = useFilePaths();
  const active = useActivePath();
  const lowered = useLowering((state) => state.file?.path);
  const request = useReveal((state) => state.request);
  useEffect(() => {
    if (request?.focus) setPaneOpen("editor", true);
  }, [request]);

  if (active === undefined) {
    return (
      <EmptyState
        icon={FilePlus}
        title="No files yet"
        action={<Button onClick={() => runCommand("file.new")}>New file</Button>}
      >
        Start with an algorithm, in a file that ends in .alg.
      </EmptyState>
    );
  }
  const tabs: Tab<string>[] = paths.map((path) => ({ id: path, label: path }));
  for (const path of new Set([lowered ?? active, active])) {
    if (paths.includes(path)) continue;
    tabs.push({
      id: path,
      label: (
        <>
          <Lock size={12} role="img" aria-label="Read-only" />
          {path}
        </>
      ),
    });
  }
  return (
    <Tabs label="Open files" tabs={tabs} value={active} onChange={showFile}>
      <Suspense fallback={<EmptyState title="Loading the editor…" />}>
        <CodeEditor path={active} />
      </Suspense>
    </Tabs>
  );
}
