import { textWidth } from "../diagram/geometry/text-width";

/** An ellipsis after fewer characters than this tells nothing. */
const FEWEST_CHARACTERS = 3;

/** The first of ever shorter wordings that fits in `room`, or else the last one cut short, or else nothing. */
export function fittedText(wordings: readonly string[], room: number, size: number): string {
  const whole = wordings.find((wording) => textWidth(wording, size) <= room);
  if (whole !== undefined) return whole;
  let kept = "";
  for (const character of wordings.at(-1) ?? "") {
    if (textWidth(`${kept}${character}…`, size) > room) break;
    kept += character;
  }
  return kept.length >= FEWEST_CHARACTERS ? `${kept}…` : "";
}

/** `main.filter[2].blur` gives `filter[2].blur`, then `blur[2]`. A transfer's name ends with a port, which goes last. */
export function wordingsOf(name: string, hasPort: boolean): string[] {
  const path = name.split(".");
  const port = hasPort ? `.${path.pop()}` : "";
  if (path.length > 1) path.shift();
  const copies = path.slice(0, -1).flatMap((step) => step.match(/\[\d+\]/g) ?? []);
  const leaf = (path.at(-1) ?? "") + copies.join("");
  return [path.join(".") + port, leaf + port, leaf];
}
