import type { Handlers } from "../effect";
import type { HardwareGesture } from "./gestures";

export const hardwareHandlers = {} as Handlers<HardwareGesture>;
