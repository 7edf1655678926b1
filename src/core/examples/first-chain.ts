import type { Example } from "./example";

const ALGORITHM = `# A first chain: read, multiply, write.
#
# The mcu can do it all, but the dsp multiplies
# faster. In the chart, the sample goes there
# and back, since that costs less than it saves.
#
# Try: in chain.cd, make a transfer take 20.
# The trip no longer pays, and the dsp is idle.

function main {
  let sample = Int.input(1) [x="0", y="0"];
  let gain = Int.cst(1)
    [value="3", x="9", y="110"];
  let amplify = Int.arit_mul(1) [x="160", y="0"];
  let result = Int.output(1) [x="336", y="0"];

  sample.o -> amplify.a;
  gain.o -> amplify.b;
  amplify.o -> result.i;
}
`;

const ARCHITECTURE = `# Two processors, joined by a serial link.

medium type serial : SAMPP

operator type controller {
  gate port : serial;
}

operator type multiplier {
  gate port : serial;
}

medium link : serial [x="150", y="15"]

operator mcu : controller [x="0", y="0"] {
  port -> link;
}

operator dsp : multiplier [x="256", y="0"] {
  port -> link;
}
`;

const DURATIONS = `# How long an operation takes on each type of
# operator. It runs only where it has a duration.

Int.input Int.output / controller = 5
Int.arit_mul / controller = 24
Int.arit_mul / multiplier = 8
`;

const TRANSFER_DURATIONS = `# How long one int takes to cross the link.
int / serial = 4
`;

export const firstChain: Example = {
  name: "A first chain",
  topic: "Start here",
  description: "Read, multiply, write: is a faster processor worth the trip there and back?",
  project: {
    main: "main",
    files: [
      { path: "chain.alg", text: ALGORITHM },
      { path: "pair.arc", text: ARCHITECTURE },
      { path: "chain.fd", text: DURATIONS },
      { path: "chain.cd", text: TRANSFER_DURATIONS },
    ],
  },
};
