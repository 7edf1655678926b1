import type { Example } from "../../core/examples/example";
import { previewOf } from "./preview";

self.onmessage = ({ data: examples }: MessageEvent<readonly Example[]>): void => {
  for (const { name, project } of examples) self.postMessage([name, previewOf(project)]);
};
