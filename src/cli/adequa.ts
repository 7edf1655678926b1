#!/usr/bin/env node
import { adequa } from "./adequa-main";
import { runCommand } from "./failure";

void runCommand("adequa", adequa);
