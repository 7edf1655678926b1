import { openScheduleFile } from "../chart/source";
import { showResults } from "../state/layout";
import { notify } from "../ui/toasts";
import { openFiles } from "./open-files";

interface FileKind {
  readonly extensions: readonly string[];
  /** What opening them does. */
  readonly effect: string;
  /** Called with one file at least. */
  readonly open: (files: readonly File[]) => Promise<void>;
}

/** It also gets the files of no kind, and says why it refuses them. */
const SOURCES: FileKind = {
  extensions: [".alg", ".arc", ".fd", ".cd", ".cts"],
  effect: "are added to the project",
  open: openFiles,
};

async function openSchedules([first, ...others]: readonly File[]): Promise<void> {
  if (!(await openScheduleFile(first))) return;
  showResults("schedule");
  if (others.length > 0) notify(`The chart shows one schedule at a time, so only \`${first.name}\` was opened.`);
}

export const FILE_KINDS: readonly FileKind[] = [
  SOURCES,
  { extensions: [".adq"], effect: "opens in the chart", open: openSchedules },
];

export const ACCEPTED_EXTENSIONS = FILE_KINDS.flatMap(({ extensions }) => extensions);

function kindOf({ name }: File): FileKind {
  return FILE_KINDS.find(({ extensions }) => extensions.some((end) => name.toLowerCase().endsWith(end))) ?? SOURCES;
}

export async function openByKind(files: readonly File[]): Promise<void> {
  for (const kind of FILE_KINDS) {
    const own = files.filter((file) => kindOf(file) === kind);
    if (own.length > 0) await kind.open(own);
  }
}
