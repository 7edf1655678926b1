import { isProgramPath } from "../synchronous/language";
import type { Project } from "./project";

export function hasPrograms({ files, program }: Project): boolean {
  return program !== undefined || files.some(({ path }) => isProgramPath(path));
}
