export { evaluateGraph } from "./evaluate";
