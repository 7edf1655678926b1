// Whatever comes from the user's files goes through one of these, so that it is shown and never interpreted.

const MOST_ITEMS = 12;

export function plain(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
}

export function code(text: string): string {
  return `\`${text.replace(/[`\s]+/g, " ")}\``;
}

export function codeBlock(language: "algorithm" | "architecture", lines: readonly string[]): string {
  return ["```" + language, ...lines.map((line) => line.replace(/[`\r\n]+/g, " ")), "```"].join("\n");
}

/** The first items of a long list, and how many follow. */
export function shortened(items: readonly string[], more = (count: number): string => `and ${count} more`): string[] {
  return items.length <= MOST_ITEMS ? [...items] : [...items.slice(0, MOST_ITEMS), more(items.length - MOST_ITEMS)];
}

export function codeList(names: readonly string[]): string {
  return shortened([...new Set(names)].map(code)).join(", ");
}

export function bodyLines(lines: readonly string[]): string[] {
  return shortened(lines, (count) => `# and ${count} more`).map((line) => `  ${line}`);
}
