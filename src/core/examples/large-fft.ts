import type { Example } from "./example";

const ALGORITHM = `# A large FFT: hierarchy multiplies.
#
# A transform of n * n points is n transforms
# of n points, a twist, and n more. Two levels
# of that unfold into some 2,700 operations.
# Double-click a block to go down a level, and
# zoom into the chart with W and S.
#
# Try: in fft4096, add "abstract," before each
# "parallel 64". Each fft64 becomes a single
# operation, which leaves only 135 to place.

# Points come and go in a shuffled order.
sensor antenna { complex[4096] o }
actuator spectrum { complex[4096] i }

function fft8 {
  in: complex[8] i;
  out: complex[8] o;
}

# Applies the twiddle factors, and reorders
# the points for the next pass.
function twist64 {
  in: complex[64] i;
  out: complex[64] o;
}

function twist4096 {
  in: complex[4096] i;
  out: complex[4096] o;
}

function fft64 {
  in: complex[64] i [x="0", y="40"];
  out: complex[64] o [x="751", y="40"];

  let columns = fft8 [parallel 8, x="139", y="0"];
  let twist = twist64 [x="343", y="0"];
  let rows = fft8 [parallel 8, x="547", y="0"];

  i -> columns.i;
  columns.o -> twist.i;
  twist.o -> rows.i;
  rows.o -> o;
}

function fft4096 {
  in: complex[4096] i [x="0", y="40"];
  out: complex[4096] o [x="842", y="40"];

  let columns = fft64
    [parallel 64, x="152", y="0"];
  let twist = twist4096 [x="382", y="0"];
  let rows = fft64 [parallel 64, x="612", y="0"];

  i -> columns.i;
  columns.o -> twist.i;
  twist.o -> rows.i;
  rows.o -> o;
}

function main {
  let antenna = antenna [x="0", y="0"];
  let fft = fft4096 [x="152", y="0"];
  let spectrum = spectrum [x="382", y="0"];

  antenna.o -> fft.i;
  fft.o -> spectrum.i;
}
`;

const ARCHITECTURE = `# Eight cores on one bus.

medium type axi : SAMMP

operator type core {
  gate port : axi;
}

medium bus : axi [x="0", y="106"]

operator core1 : core [x="0", y="0"] {
  port -> bus;
}

operator core2 : core [x="124", y="0"] {
  port -> bus;
}

operator core3 : core [x="248", y="0"] {
  port -> bus;
}

operator core4 : core [x="372", y="0"] {
  port -> bus;
}

operator core5 : core [x="0", y="174"] {
  port -> bus;
}

operator core6 : core [x="124", y="174"] {
  port -> bus;
}

operator core7 : core [x="248", y="174"] {
  port -> bus;
}

operator core8 : core [x="372", y="174"] {
  port -> bus;
}
`;

const DURATIONS = `# In cycles.

antenna spectrum / core = 2000
fft8 / core = 120
twist64 / core = 200
twist4096 / core = 6000
EXPLODE IMPLODE / core = 10

# Used only where fft64 is abstract.
fft64 / core = 2160
`;

const TRANSFER_DURATIONS = `# In cycles, for one point.
complex / axi = 1
`;

export const largeFft: Example = {
  name: "4096-point FFT",
  topic: "Hierarchy",
  description: "Two small diagrams that unfold into some 2,700 operations, on eight cores.",
  project: {
    main: "main",
    files: [
      { path: "fft.alg", text: ALGORITHM },
      { path: "octo.arc", text: ARCHITECTURE },
      { path: "fft.fd", text: DURATIONS },
      { path: "fft.cd", text: TRANSFER_DURATIONS },
    ],
  },
};
