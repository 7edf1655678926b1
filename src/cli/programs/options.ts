import type { Option } from "../options";

const NODE: Option = { flag: "--node", argument: "NAME", summary: "take this node or process instead of the main one" };

export const LOWER_OPTIONS: readonly Option[] = [NODE];

export const SIMULATE_OPTIONS: readonly Option[] = [
  NODE,
  { flag: "--inputs", argument: "TRACE.csv", summary: "read the inputs; those without a column are drawn at random" },
  {
    flag: "--steps",
    argument: "N",
    summary: "stop after N steps (default: at the end of the inputs, or else 20)",
    range: { least: 0, most: 5_000_000 },
  },
  {
    flag: "--seed",
    argument: "N",
    summary: "seed the random inputs (default: 1)",
    range: { least: 0, most: 2 ** 32 - 1 },
  },
  { flag: "--locals", summary: "also print the local variables" },
  { flag: "--vcd", argument: "FILE.vcd", summary: "also write the trace for a waveform viewer" },
];
