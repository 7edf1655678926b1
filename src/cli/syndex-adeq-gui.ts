#!/usr/bin/env node
import { runCommand } from "./failure";
import { PROGRAM, viewScheduleFile } from "./viewer/viewer-main";

void runCommand(PROGRAM, viewScheduleFile);
