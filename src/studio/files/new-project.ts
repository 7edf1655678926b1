import { createEmptyProject } from "../projects/actions";

export function openEmptyProject(): void {
  void createEmptyProject();
}
