export type { Folder, FolderEntry } from "../../core/exchange/folder";
