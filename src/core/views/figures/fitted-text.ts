import { textWidth } from "../diagram/geometry/text-width";

/** An ellipsis after fewer characters than this tells nothing. */
const FEWEST_CHARACTERS = 3;

/** The first of ever shorter wordings that fits in `room`, or else the last one cut short, or else nothing. */
export function fittedText(wordings: readonly string[], room: number, size: number): string {
  const whole = wordings.find((wording) => textWidth(wording, size) <= room);
  if (whole !== undefined) return whole;
  const shortest = wordings.at(-1) ?? "";
  // Copies of a repetition differ only by their index, so it outlives the letters.
  const index = /\[\d+\]$/.exec(shortest)?.[0] ?? "";
  let kept = "";
  for (const character of shortest.slice(0, shortest.length - index.length)) {
    if (textWidth(`${kept}${character}…${index}`, size) > room) break;
    kept += character;
  }
  return kept.length >= (index ? 1 : FEWEST_CHARACTERS) ? `${kept}…${index}` : "";
}

/** `main.filter[2].blur` gives `filter[2].blur`, then `blur[2]`. A transfer's name ends with a port, which goes last. */
export function wordingsOf(name: string, hasPort: boolean): string[] {
  const path = name.split(".");
  const port = hasPort ? `.${path.pop()}` : "";
  if (path.length > 1) path.shift();
  const copies = path.slice(0, -1).flatMap((step) => step.match(/\[\d+\]/g) ?? []);
  const leaf = (path.at(-1) ?? "") + copies.join("");
  // What Adequa generates is known by its kind, as in `filter:explode`, and what leaves it by its port.
  const generated = leaf.split(":").at(1);
  return [path.join(".") + port, leaf + port, generated ? port.slice(1) || generated : leaf];
}
