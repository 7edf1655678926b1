import { FileUp } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import { useCommands, type Command } from "../commands/command";
import { CommandButton } from "../ui/command-button";
import { openFiles } from "./open-files";

export function OpenFilesButton(): ReactElement {
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const commands = useMemo<Command[]>(
    () => [{ id: "file.open-files", label: "Open files…", group: "Files", icon: FileUp, run: () => input?.click() }],
    [input],
  );
  useCommands(commands);
  return (
    <>
      <CommandButton command={commands[0]} />
      <input
        ref={setInput}
        type="file"
        multiple
        hidden
        accept=".alg,.arc,.fd,.cd,.cts"
        onChange={({ currentTarget }) => {
          void openFiles([...(currentTarget.files ?? [])]);
          // Or choosing the same file again would be no change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
