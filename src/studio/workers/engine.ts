import { useProject } from "../state/project";
import { driveEngine } from "./engine-driver";
import type { EngineArguments, EngineQueryName, EngineResult } from "./engine-queries";
import type { EngineWorker } from "./engine.worker";
import { ReplaceableWorker } from "./replaceable-worker";

const worker = new ReplaceableWorker<EngineWorker>(
  () => new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" }),
);

/** Schedules the open project in a worker, now and after every change. */
export function startEngine(): void {
  driveEngine({
    ready: () => worker.call((remote) => remote.ready()),
    schedule: (project) => {
      const { opening, revision } = useProject.getState();
      return worker.call((remote) => remote.schedule(project, opening, revision));
    },
    stop: () => worker.stop(),
  });
}

/** Runs a query once the run under way has ended. It fails with `WorkerStopped` if that run is abandoned. */
export function askEngine<Name extends EngineQueryName>(
  name: Name,
  ...parameters: EngineArguments<Name>
): Promise<EngineResult<Name>> {
  return worker.call((remote) => remote.answer(name, parameters)) as Promise<EngineResult<Name>>;
}
