import type { Lane, Row } from "../../core/views/timeline";

export const RULER_HEIGHT = 28;
/** Between a lane's edge and its rows. */
const LANE_PADDING = 3;
const TALLEST_ROW = 34;
const SHORTEST_ROW = 20;
/** Rows that share a lane are this much shorter than a row alone, but still hold a label. */
const SHARED_ROW_RATIO = 0.85;
const SHORTEST_SHARED_ROW = 18;

/** Heights count from the top of the first lane. */
export interface Band {
  readonly top: number;
  readonly height: number;
}

export interface RowBox extends Band, Row {}

export interface LaneBox extends Band {
  readonly lane: Lane;
  readonly rows: readonly RowBox[];
}

/** Gives rows the greatest height at which all lanes fit. If none does, the chart scrolls. */
export function layOutLanes(lanes: readonly Lane[], available: number): LaneBox[] {
  for (let rowHeight = TALLEST_ROW; ; rowHeight--) {
    const boxes = stack(lanes, rowHeight);
    if (rowHeight === SHORTEST_ROW || heightOf(boxes) <= available) return boxes;
  }
}

export function heightOf(boxes: readonly LaneBox[]): number {
  return boxes.reduce((sum, box) => sum + box.height, 0);
}

function stack(lanes: readonly Lane[], rowHeight: number): LaneBox[] {
  const sharedHeight = Math.max(SHORTEST_SHARED_ROW, Math.round(rowHeight * SHARED_ROW_RATIO));
  let bottom = 0;
  return lanes.map((lane) => {
    const top = bottom;
    const height = lane.rows.length > 1 ? sharedHeight : rowHeight;
    const rows = lane.rows.map((row, index) => ({ ...row, top: top + LANE_PADDING + index * height, height }));
    // The last pixel is the line under the lane.
    bottom += rows.length * height + 2 * LANE_PADDING + 1;
    return { lane, top, height: bottom - top, rows };
  });
}
