import { driveEngine } from "./engine-driver";
import type { EngineWorker } from "./engine.worker";
import { ReplaceableWorker } from "./replaceable-worker";

/** Schedules the open project in a worker, now and after every change. */
export function startEngine(): void {
  const worker = new ReplaceableWorker<EngineWorker>(
    () => new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" }),
  );
  driveEngine({
    ready: () => worker.call((remote) => remote.ready()),
    schedule: (project) => worker.call((remote) => remote.schedule(project)),
    stop: () => worker.stop(),
  });
}
