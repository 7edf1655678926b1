import { stringAt } from "../../core/views/timeline-strings";
import { styleOf, type BarStyle } from "./bar-styles";
import { fitLabel, shortNames } from "./labels";
import type { RowBox } from "./lane-layout";
import type { Scene } from "./scene";
import { visibleMarks, type Hit, type Mark } from "./visible-bars";

/** Narrower bars are plain rectangles: a shape would not show, and there may be thousands. */
const NARROWEST_SHAPE = 20;
const NARROWEST_LABEL = 11;
const TICK_WIDTH = 2;
/** A zoomed bar can be millions of pixels long, so it is cut this far outside the canvas. */
const OVERHANG = 20;

export function drawRow(scene: Scene, row: RowBox): void {
  const { context, palette, timeline, scale } = scene;
  const { wide, thin } = visibleMarks(timeline.bars, row, scale);
  for (const mark of wide) {
    if (mark.right - mark.left < NARROWEST_SHAPE) drawPlain(scene, row, mark);
    else drawShaped(scene, row, mark);
  }
  for (const { bar, left, right } of thin) {
    const width = Math.max(TICK_WIDTH, right - left);
    context.fillStyle = palette.kinds[timeline.bars.kind[bar]].strong;
    context.fillRect(Math.round((left + right - width) / 2), row.top + 1, Math.ceil(width), row.height - 2);
  }
}

export function drawHighlight({ context, palette, timeline, scale }: Scene, { bar, row }: Hit): void {
  const { bars } = timeline;
  const left = Math.round(Math.max(-OVERHANG, scale.xOf(bars.start[bar])));
  const right = Math.round(Math.min(scale.width + OVERHANG, scale.xOf(bars.end[bar])));
  if (right - left < NARROWEST_SHAPE) trace(context, "square", left - 1, Math.max(right + 1, left + 3), row);
  else trace(context, styleOf(bars, bar).shape, left, right, row);
  context.strokeStyle = palette.text;
  context.lineWidth = 2;
  context.stroke();
  context.lineWidth = 1;
}

function drawPlain({ context, palette, timeline: { bars } }: Scene, row: RowBox, { bar, left, right }: Mark): void {
  const colours = palette.kinds[bars.kind[bar]];
  const x = Math.round(left);
  const full = Math.round(right) - x;
  const width = full > 2 ? full - 1 : full;
  context.fillStyle = colours.strong;
  context.fillRect(x, row.top + 1, width, row.height - 2);
  context.fillStyle = colours.soft;
  if (width > 2) context.fillRect(x + 1, row.top + 2, width - 2, row.height - 4);
  if (bars.condition[bar] === 0) return;
  // Too narrow for hatching, a conditioned bar keeps the dashes.
  for (let y = 4; y < row.height - 4; y += 5) context.fillRect(x, row.top + y, width, 2);
}

function drawShaped({ context, palette, timeline, scale }: Scene, row: RowBox, mark: Mark): void {
  const { bars, strings } = timeline;
  const { shape } = styleOf(bars, mark.bar);
  const colours = palette.kinds[bars.kind[mark.bar]];
  const conditioned = bars.condition[mark.bar] !== 0;
  const left = Math.round(Math.max(-OVERHANG, mark.left));
  const right = Math.round(Math.min(scale.width + OVERHANG, mark.right));

  trace(context, shape, left, right, row);
  context.fillStyle = conditioned ? colours.hatched : colours.soft;
  context.fill();
  context.strokeStyle = colours.strong;
  if (conditioned) context.setLineDash([3, 2]);
  context.stroke();
  if (conditioned) context.setLineDash([]);

  // The label keeps to the part of the bar that shows.
  const from = Math.max(0, left) + 3;
  const to = Math.min(scale.width, right) - (shape === "arrow" ? 6 : 4);
  if (to - from < NARROWEST_LABEL) return;
  const names = shortNames(stringAt(strings, bars.name[mark.bar]), bars.route[mark.bar] !== 0);
  const label = fitLabel(names, to - from, palette.widthOf);
  if (label === "") return;
  context.fillStyle = palette.text;
  context.fillText(label, (from + to) / 2, row.top + row.height / 2 + 4);
}

/** Outlines a bar on half pixels, where a line is sharp, and leaves a pixel before the next bar. */
function trace(
  context: CanvasRenderingContext2D,
  shape: BarStyle["shape"],
  from: number,
  to: number,
  row: RowBox,
): void {
  const [left, right, top, height] = [from + 0.5, to - 1.5, row.top + 1.5, row.height - 3];
  context.beginPath();
  if (shape === "arrow") {
    context.moveTo(left, top);
    context.lineTo(right - 4, top);
    context.lineTo(right + 0.5, top + height / 2);
    context.lineTo(right - 4, top + height);
    context.lineTo(left, top + height);
    context.closePath();
    return;
  }
  const corner = shape === "square" ? 0 : 3;
  const round = Math.min(height, right - left) / 2;
  const start = shape === "round-start" ? round : corner;
  const end = shape === "round-end" ? round : corner;
  context.roundRect(left, top, right - left, height, [start, end, end, start]);
}
