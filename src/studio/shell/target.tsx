import type { ReactElement } from "react";
import { changeProject, useProject } from "../state/project";
import { Select } from "../ui/select";
import { TextField } from "../ui/text-field";
import { useQuery } from "../workers/use-query";

/** What is scheduled, and on what. */
export function Target(): ReactElement {
  const main = useProject((state) => state.project.main);
  const target = useQuery("target")?.value;
  return (
    <div className="top-bar-target">
      Run
      <TextField
        label="Main call"
        title="The function to schedule, with its arguments"
        value={main ?? target?.main ?? ""}
        placeholder="main"
        onCommit={(call) => changeProject({ main: call.trim() || undefined })}
      />
      on
      <Select
        label="Architecture file"
        placeholder={target && "no architecture"}
        options={target?.architectures.map((path) => ({ value: path, label: path })) ?? []}
        value={target?.architecture}
        onChange={(architecture) => changeProject({ architecture })}
      />
    </div>
  );
}
