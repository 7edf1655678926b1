import { BAR_KINDS } from "../../core/views/timeline";
import { token } from "../state/theme";
import { BAR_STYLES } from "./bar-styles";

const HATCH_PERIOD = 6;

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
  private readonly widths = new Map<number, number>();

  constructor(private readonly context: CanvasRenderingContext2D) {
    this.kinds = BAR_KINDS.map((kind) => {
      const strong = token(BAR_STYLES[kind].token);
      const soft = token(`${BAR_STYLES[kind].token}-soft`);
      return { strong, soft, hatched: context.createPattern(hatchTile(strong, soft), "repeat") ?? soft };
    });
  }

  /** Adds up characters, since measuring each of a thousand labels would fill a frame. The context must use `font`. */
  readonly widthOf = (text: string): number => {
    let sum = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      let width = this.widths.get(code);
      if (width === undefined) this.widths.set(code, (width = this.context.measureText(text[index]).width));
      sum += width;
    }
    return sum;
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
