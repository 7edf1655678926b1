// Blocks are written in a font of fixed width, so their sizes are known before anything is drawn.
import type { Size } from "../diagram/geometry/rectangle";
import type { Block } from "./blocks";

export const ROW = 16;
export const PADDING = 5;
const LINE = 14;
const NAME_CHARACTER = 7.3;
const TEXT_CHARACTER = 6.1;
const SIDES = 20;
const ICON = 17;
const LINE_LENGTH = 22;
const MOST_LINES = 3;
const WIDEST = 230;
const ROOM_FOR_WIRE = 9;

/** Broken at spaces where it can be, and cut short with an ellipsis. */
export function linesOf(text: string): string[] {
  const lines: string[] = [];
  let rest = text;
  while (rest.length > LINE_LENGTH && lines.length < MOST_LINES - 1) {
    const space = rest.lastIndexOf(" ", LINE_LENGTH);
    const cut = space > LINE_LENGTH / 3 ? space : LINE_LENGTH;
    lines.push(rest.slice(0, cut));
    rest = rest.slice(cut).trimStart();
  }
  if (rest) lines.push(rest.length > LINE_LENGTH ? `${rest.slice(0, LINE_LENGTH - 1)}…` : rest);
  return lines;
}

export function sizeOf({ name, ports, text, clock, callees, check }: Block, wiresIn: number): Size {
  const headings = ports.length > 0 ? ports : [{ name, type: "" }];
  const lines = linesOf(text);
  const notes = clock ? [...callees, clock] : callees;
  const widths = [
    ...headings.map(
      (port) => port.name.length * NAME_CHARACTER + (port.type.length + 1) * TEXT_CHARACTER + (check ? ICON : 0),
    ),
    ...lines.map((line) => line.length * TEXT_CHARACTER),
    ...notes.map((note) => Math.min(note.length, LINE_LENGTH) * TEXT_CHARACTER + ICON),
  ];
  const width = Math.min(WIDEST, widths.reduce((a, b) => Math.max(a, b)) + SIDES);
  const height = 2 * PADDING + ROW * (headings.length + notes.length) + LINE * lines.length;
  return { width: Math.ceil(width), height: 2 * Math.ceil(Math.max(height, ROOM_FOR_WIRE * (wiresIn + 1)) / 2) };
}
