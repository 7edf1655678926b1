import { edgeDetector } from "./edge-detector";
import type { Example } from "./example";
import { rosace } from "./rosace";

/** In the order in which the studio offers them. */
export const EXAMPLES: readonly Example[] = [edgeDetector, rosace];
