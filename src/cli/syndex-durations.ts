#!/usr/bin/env node
import { runCommand } from "./failure";
import { syndexDurations } from "./syndex-durations-main";

void runCommand("syndex-durations", syndexDurations);
