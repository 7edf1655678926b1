#!/usr/bin/env node
import { runCommand } from "./failure";
import { syndex } from "./syndex-main";

await runCommand("syndex", syndex);
