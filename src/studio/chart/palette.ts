import { BAR_KINDS } from "../../core/views/timeline";
import { token } from "../state/theme";
import { BAR_STYLES } from "./bar-styles";

const HATCH_PERIOD = 6;
const MOST_WIDTHS_KEPT = 20_000;

export interface BarColours {
  readonly strong: string;
  readonly soft: string;
  /** The fill of a conditioned bar. */
  readonly hatched: CanvasPattern | string;
}

/** The design tokens as a canvas needs them. It holds for one theme and one set of loaded fonts. */
export class Palette {
  readonly surface = token("--surface");
  readonly panel = token("--surface-panel");
  readonly border = token("--border");
  readonly borderStrong = token("--border-strong");
  readonly text = token("--text");
  readonly muted = token("--text-muted");
  readonly accent = token("--accent");
  readonly onAccent = token("--on-accent");
  readonly font = `500 ${token("--text-xs")} ${token("--font-ui")}`;
  /** In the order of `BAR_KINDS`. */
  readonly kinds: readonly BarColours[];
  private readonly widths = new Map<string, number>();

  constructor(private readonly context: CanvasRenderingContext2D) {
    this.kinds = BAR_KINDS.map((kind) => {
      const strong = token(BAR_STYLES[kind].token);
      const soft = token(`${BAR_STYLES[kind].token}-soft`);
      return { strong, soft, hatched: context.createPattern(hatchTile(strong, soft), "repeat") ?? soft };
    });
  }

  /** The context must be set to `font`. */
  readonly widthOf = (text: string): number => {
    if (this.widths.size > MOST_WIDTHS_KEPT) this.widths.clear();
    let width = this.widths.get(text);
    if (width === undefined) this.widths.set(text, (width = this.context.measureText(text).width));
    return width;
  };
}

function hatchTile(line: string, ground: string): HTMLCanvasElement {
  const tile = Object.assign(document.createElement("canvas"), { width: HATCH_PERIOD, height: HATCH_PERIOD });
  const context = tile.getContext("2d");
  if (!context) return tile;
  context.fillStyle = ground;
  context.fillRect(0, 0, HATCH_PERIOD, HATCH_PERIOD);
  context.fillStyle = line;
  context.globalAlpha = 0.3;
  for (let step = 0; step < HATCH_PERIOD; step++) context.fillRect(step, HATCH_PERIOD - 1 - step, 1, 1);
  return tile;
}
