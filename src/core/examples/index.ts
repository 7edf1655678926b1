import { cruiseControl } from "./cruise-control";
import { edgeDetector } from "./edge-detector";
import { emergencyBrake } from "./emergency-brake";
import { equaliser } from "./equaliser";
import type { Example } from "./example";
import { firstChain } from "./first-chain";
import { imageTiles } from "./image-tiles";
import { largeFft } from "./large-fft";
import { modeSwitch } from "./mode-switch";
import { rosace } from "./rosace";
import { sampledAlarm } from "./sampled-alarm";

/** In the order in which the studio offers them: the simplest first. */
export const EXAMPLES: readonly Example[] = [
  firstChain,
  equaliser,
  imageTiles,
  modeSwitch,
  emergencyBrake,
  rosace,
  cruiseControl,
  sampledAlarm,
  largeFft,
  edgeDetector,
];
