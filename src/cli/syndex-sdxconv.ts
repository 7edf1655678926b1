#!/usr/bin/env node
import { runCommand } from "./failure";
import { syndexSdxconv } from "./syndex-sdxconv-main";

void runCommand("syndex-sdxconv", syndexSdxconv);
