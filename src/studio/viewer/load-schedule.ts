import { wrap } from "comlink";
import type { Reader, Reading } from "./viewer.worker";

export interface LoadedSchedule extends Reading {
  readonly name: string;
}

const NOT_SERVED = "No schedule is served here. Run `syndex-adeq-gui FILE.adq` and open the address that it prints.";

async function download(path: string): Promise<Blob> {
  const response = await fetch(path).catch(() => undefined);
  // Some hosts answer any unknown path with the home page.
  if (!response?.ok || response.headers.get("Content-Type")?.includes("html")) throw new Error(NOT_SERVED);
  return response.blob();
}

/** Fetches the schedule that the command serves beside the page, and lays it out in a worker. Never rejects. */
export async function loadSchedule(): Promise<LoadedSchedule> {
  const worker = new Worker(new URL("./viewer.worker.ts", import.meta.url), { type: "module" });
  const crash = new Promise<Reading>((resolve) => {
    worker.onerror = (): void => resolve({ errors: ["The reader stopped. Reload the page to try again."] });
  });
  try {
    const [title, content] = await Promise.all([download("schedule-name.txt"), download("schedule.adq")]);
    const name = await title.text();
    return { name, ...(await Promise.race([wrap<Reader>(worker)(name, content), crash])) };
  } catch (thrown) {
    return { name: "Schedule", errors: [thrown instanceof Error ? thrown.message : String(thrown)] };
  } finally {
    worker.terminate();
  }
}
