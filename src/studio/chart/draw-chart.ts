import { drawHighlight, drawRow } from "./draw-bars";
import { formatTime } from "./labels";
import { RULER_HEIGHT } from "./lane-layout";
import type { Scene } from "./scene";

const TICK_LABEL_GAP = 56;
const RULER_BASELINE = 18;

/** Paints one frame, back to front. */
export function drawChart(scene: Scene): void {
  const { context, palette, scale, height, scrollTop, hovered } = scene;
  context.font = palette.font;
  context.textAlign = "center";
  context.fillStyle = palette.surface;
  context.fillRect(0, 0, scale.width, height);
  const ticks = scale.ticks(palette.widthOf(formatTime(scale.extent)) + TICK_LABEL_GAP);
  drawGrid(scene, ticks);

  context.save();
  context.translate(0, RULER_HEIGHT - scrollTop);
  for (const box of scene.boxes) {
    if (box.top + box.height < scrollTop || box.top > scrollTop + height - RULER_HEIGHT) continue;
    context.fillStyle = palette.border;
    context.fillRect(0, box.top + box.height - 1, scale.width, 1);
    for (const row of box.rows) drawRow(scene, row);
  }
  if (hovered) drawHighlight(scene, hovered);
  context.restore();

  drawRuler(scene, ticks);
}

function drawGrid({ context, palette, scale, timeline, height }: Scene, ticks: readonly number[]): void {
  const end = Math.round(scale.xOf(timeline.makespan));
  context.fillStyle = palette.panel;
  if (end < scale.width) context.fillRect(end, 0, scale.width - end, height);
  context.fillStyle = palette.border;
  context.globalAlpha = 0.6;
  for (const tick of ticks) context.fillRect(Math.round(scale.xOf(tick)) - 1, 0, 1, height);
  context.globalAlpha = 1;
}

function drawRuler(scene: Scene, ticks: readonly number[]): void {
  const { context, palette, scale } = scene;
  context.fillStyle = palette.panel;
  context.fillRect(0, 0, scale.width, RULER_HEIGHT);
  context.fillStyle = palette.border;
  context.fillRect(0, RULER_HEIGHT - 1, scale.width, 1);
  const flag = drawMakespan(scene);
  for (const tick of ticks) {
    const x = Math.round(scale.xOf(tick)) - 1;
    const label = formatTime(tick);
    const half = palette.widthOf(label) / 2 + 2;
    if (flag && x + half > flag.left && x - half < flag.right) continue;
    context.fillStyle = palette.borderStrong;
    context.fillRect(x, RULER_HEIGHT - 5, 1, 5);
    context.fillStyle = palette.muted;
    if (x - half >= 0 && x + half <= scale.width) context.fillText(label, x + 0.5, RULER_BASELINE);
  }
}

/** Returns the stretch of the ruler that the marker's flag covers, if it shows. */
function drawMakespan({
  context,
  palette,
  scale,
  timeline,
  height,
}: Scene): { left: number; right: number } | undefined {
  const x = Math.round(scale.xOf(timeline.makespan)) - 1;
  if (x > scale.width) return undefined;
  const label = formatTime(timeline.makespan);
  const width = Math.ceil(palette.widthOf(label)) + 12;
  const left = Math.max(0, Math.min(Math.round(x - width / 2), scale.width - width - 2));
  context.fillStyle = palette.accent;
  context.fillRect(x, RULER_BASELINE, 1, height);
  context.beginPath();
  context.roundRect(left, RULER_BASELINE - 12, width, 16, 4);
  context.fill();
  context.fillStyle = palette.onAccent;
  context.fillText(label, left + width / 2, RULER_BASELINE);
  return { left, right: left + width };
}
