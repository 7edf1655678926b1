import { create } from "zustand";
import type { DiagramPath } from "../../../core/views/diagram/algorithm/path";
import { useProject } from "../../state/project";

export const MAIN_PATH: DiagramPath = { steps: [] };

/** Where the algorithm diagram is. */
export const useNavigation = create<{ path: DiagramPath }>(() => ({ path: MAIN_PATH }));

export function navigate(path: DiagramPath): void {
  useNavigation.setState({ path });
}

useProject.subscribe((state, before) => {
  if (state.opening !== before.opening || state.project.main !== before.project.main) navigate(MAIN_PATH);
});
