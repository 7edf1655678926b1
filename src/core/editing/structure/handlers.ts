import type { Handlers } from "../effect";
import type { StructureGesture } from "./gestures";

export const structureHandlers = {} as Handlers<StructureGesture>;
