/** A word of a command that is printed for the user to paste. */
export function shellWord(word: string): string {
  if (/^[\w./-]+$/.test(word)) return word;
  return /["$`!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}
