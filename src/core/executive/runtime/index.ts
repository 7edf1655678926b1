import type { SourceFile } from "../../syntax/tree";
import { CONTRACT_HEADER } from "./contract";
import { SYSTEM_HEADER, SYSTEM_SOURCE } from "./system";

export { makefileOf } from "./makefile";

/** The same for every application. File names start with `adequa`, and exported C names with `adq_` or `ADQ_`. */
export const RUNTIME_FILES: SourceFile[] = [
  { path: "adequa.h", text: CONTRACT_HEADER },
  { path: "adequa_system.h", text: SYSTEM_HEADER },
  { path: "adequa_system.c", text: SYSTEM_SOURCE },
];
