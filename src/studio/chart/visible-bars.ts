// Finds bars by place. A row may hold far more bars than pixels, so the cost of drawing must follow the pixels.
import type { Bars, Lane, Row } from "../../core/views/timeline";
import type { Band, LaneBox, RowBox } from "./lane-layout";
import type { TimeScale } from "./time-scale";

/** A thin bar can be pointed at from this many pixels away. */
const POINTER_REACH = 3;

/** What is drawn for one bar, or for a run of bars that are each under a pixel wide. */
export interface Mark {
  /** The first, if there are several. */
  readonly bar: number;
  readonly left: number;
  right: number;
}

export interface Hit {
  readonly bar: number;
  readonly lane: Lane;
  readonly row: RowBox;
}

/** The row's first bar that may still be running at `time`. */
function firstReaching({ reach }: Bars, { first, limit }: Row, time: number): number {
  let [low, high] = [first, limit];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reach[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function visibleMarks(bars: Bars, row: Row, scale: TimeScale): { wide: Mark[]; thin: Mark[] } {
  const wide: Mark[] = [];
  const thin: Mark[] = [];
  let run: Mark | undefined;
  for (let bar = firstReaching(bars, row, scale.timeAt(0)); bar < row.limit; bar++) {
    const left = scale.xOf(bars.start[bar]);
    const right = scale.xOf(bars.end[bar]);
    if (left > scale.width) break;
    if (right < 0) continue;
    if (right - left >= 1) wide.push({ bar, left, right });
    // A run of one kind goes on until a gap shows; another kind joins it only within its first pixel.
    else if (run && left - (bars.kind[bar] === bars.kind[run.bar] ? run.right : run.left) < 1) {
      run.right = Math.max(run.right, right);
    } else thin.push((run = { bar, left, right }));
  }
  return { wide, thin };
}

/** The bar drawn at a point; `y` counts from the top of the first lane. */
export function barAt(bars: Bars, boxes: readonly LaneBox[], scale: TimeScale, x: number, y: number): Hit | undefined {
  const holds = ({ top, height }: Band): boolean => top <= y && y < top + height;
  const box = boxes.find(holds);
  const row = box?.rows.find(holds);
  if (!box || !row) return undefined;

  let under: number | undefined;
  let nearestThin: number | undefined;
  let nearest = POINTER_REACH;
  for (let bar = firstReaching(bars, row, scale.timeAt(x - POINTER_REACH)); bar < row.limit; bar++) {
    const left = scale.xOf(bars.start[bar]);
    const right = scale.xOf(bars.end[bar]);
    if (left > x + POINTER_REACH) break;
    const distance = Math.max(left - x, x - right, 0);
    if (right - left >= POINTER_REACH) under = distance === 0 ? bar : under;
    else if (distance <= nearest) [nearestThin, nearest] = [bar, distance];
  }
  // Thin bars are drawn over their neighbours, and could not be reached otherwise.
  const bar = nearestThin ?? under;
  return bar === undefined ? undefined : { bar, lane: box.lane, row };
}
