import { LIBRARY_FILES } from "../../core/model/library";
import type { Project } from "../../core/project/project";
import type { SourceFile } from "../../core/syntax/tree";

/** The file that a place can be in: the project's, or the standard library's. */
export function fileAt(project: Project, path: string | undefined): SourceFile | undefined {
  const hasPath = (file: SourceFile): boolean => file.path === path;
  return project.files.find(hasPath) ?? LIBRARY_FILES.find(hasPath);
}
