#!/usr/bin/env node
import { runCommand } from "./failure";
import { syndexDurations } from "./syndex-durations-main";

await runCommand("syndex-durations", syndexDurations);
