export { gapText } from "../../core/export/summary";
