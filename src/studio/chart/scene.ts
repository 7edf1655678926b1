import type { Timeline } from "../../core/views/timeline";
import type { LaneBox } from "./lane-layout";
import type { Palette } from "./palette";
import type { TimeScale } from "./time-scale";
import type { Hit } from "./visible-bars";

/** All that one frame depends on. Lengths are in CSS pixels. */
export interface Scene {
  readonly context: CanvasRenderingContext2D;
  readonly palette: Palette;
  readonly timeline: Timeline;
  readonly boxes: readonly LaneBox[];
  readonly scale: TimeScale;
  readonly height: number;
  readonly scrollTop: number;
  readonly hovered?: Hit;
}
