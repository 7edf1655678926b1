import type { Parsed, SourceFile } from "../syntax/tree";

/** Parses the files of one language. It remembers those of its last call alone, so an edit parses one file. */
export function cachingParser<Item>(
  parse: (file: SourceFile) => Parsed<Item>,
): (files: readonly SourceFile[]) => Parsed<Item>[] {
  let known = new Map<string, Parsed<Item>>();
  return (files) => {
    const parsed = files.map((file) => {
      const earlier = known.get(file.path);
      return earlier?.text === file.text ? earlier : parse(file);
    });
    known = new Map(parsed.map((file) => [file.path, file]));
    return parsed;
  };
}
