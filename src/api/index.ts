// What `import ... from "adequa"` gives. docs/api.md describes it.
export { adequate } from "./adequate";
export { flatten } from "./flatten";
export { load, loadFolder } from "./load";
export type * from "./types";
export { verify } from "./verify";
