// What a worker thread runs. It answers each request in turn.
import { parentPort, workerData } from "node:worker_threads";
import { Explorer, type SearchStart, type Slice } from "../../core/adequation/search/explorer";

const explorer = new Explorer(workerData as SearchStart);
parentPort?.on("message", ([lane, slice]: [number, Slice]) => parentPort?.postMessage(explorer.explore(lane, slice)));
