import type { Handlers } from "../effect";
import type { PropertyGesture } from "./gestures";

export const propertyHandlers = {} as Handlers<PropertyGesture>;
