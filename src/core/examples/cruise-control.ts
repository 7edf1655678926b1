import type { Example } from "./example";

const PROGRAM = `-- A cruise control, written in Lustre.
--
-- The regulator is on the clock \`active\`: in
-- the chart its bars carry that condition, and
-- its integral stands still while it is off.
--
-- Try: in the waveforms, press the brake. Then
-- remove \`not brake and\` to break \`yields\`.

const GAIN = 0.5;
const DRIFT = 0.125;

node limit(x: real) returns (y: real);
let
  y = if x < 0.0 then 0.0
      else if x > 100.0 then 100.0 else x;
tel

node smooth(x: real) returns (y: real);
let
  y = (x + (x fby x)) / 2.0;
tel

node regulate(gap: real) returns (push: real);
var sum: real;
let
  sum = limit((0.0 fby sum) + DRIFT * gap);
  push = limit(GAIN * gap + sum);
tel

node cruise(set, brake: bool; wheel, pedal: real)
returns (active: bool; throttle: real);
var speed, target: real; yields: bool;
let
  --%MAIN;
  active = not brake and
    (set or (false fby active));
  speed = smooth(wheel);
  target = if set then speed else 0.0 fby target;
  throttle = merge active
    (true -> regulate((target - speed) when active))
    (false -> limit(smooth(pedal)) when not active);
  yields = brake => not active;
  --%PROPERTY yields;
tel
`;

const ARCHITECTURE = `# Two control units on a CAN bus.

medium type can : SAMMP broadcast

operator type ecu {
  gate port : can;
}

medium bus : can [x="150", y="15"]

operator cabin : ecu [x="0", y="0"] {
  port -> bus;
}

operator engine : ecu [x="256", y="0"] {
  port -> bus;
}
`;

const DURATIONS = `# Each operator of the program becomes a block
# of the standard library.

Bool.input Float.input / ecu = 4
Bool.output Float.output / ecu = 4
Bool.not Bool.and Bool.or Bool.xor / ecu = 1
Bool.delay Float.delay / ecu = 1
Bool.select Float.select / ecu = 2
Float.log_lt Float.log_gt / ecu = 3
Float.arit_add Float.arit_sub / ecu = 5
Float.arit_mul / ecu = 8
Float.arit_div / ecu = 14

# At the borders of a clock.
CONDI CONDO / ecu = 1
`;

const TRANSFER_DURATIONS = `# How long one value takes on the bus.
bool / can = 1
float / can = 3
`;

export const cruiseControl: Example = {
  name: "Cruise control",
  topic: "Lustre",
  description: "A Lustre node to simulate and schedule, whose regulator runs only on its own clock.",
  project: {
    program: { file: "cruise.lus", node: "cruise" },
    files: [
      { path: "cruise.lus", text: PROGRAM },
      { path: "car.arc", text: ARCHITECTURE },
      { path: "cruise.fd", text: DURATIONS },
      { path: "cruise.cd", text: TRANSFER_DURATIONS },
    ],
  },
};
