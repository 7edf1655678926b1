import type { Project } from "../../core/project/project";
import { showView } from "../state/layout";
import { openProject, useProject } from "../state/project";
import { notify } from "../ui/toasts";

const EMPTY_PROJECT: Project = {
  files: [
    { path: "app.alg", text: "function main {\n}\n" },
    ...["app.arc", "app.fd", "app.cd", "app.cts"].map((path) => ({ path, text: "" })),
  ],
};

/** The project that it replaces is stored nowhere, so it stays one step back in the history. */
export function openEmptyProject(): void {
  const { project, name, past, future } = useProject.getState();
  openProject(EMPTY_PROJECT);
  useProject.setState({ past: [...past, project] });
  showView("algorithm");
  const restore = (): void => {
    const drawn = useProject.getState().project;
    openProject(project, name);
    useProject.setState({ past, future: drawn === EMPTY_PROJECT ? future : [drawn] });
  };
  notify("Started an empty project", { action: { label: "Undo", run: restore } });
}
