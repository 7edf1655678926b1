#!/usr/bin/env node
import { runCommand } from "./failure";
import { favourShortRuns } from "./quick-start";
import { syndex } from "./syndex-main";

void runCommand("syndex", (words) => {
  // Only now, with the standard streams open: once a flag has changed, Node cannot use the cache of its own code.
  favourShortRuns();
  return syndex(words);
});
