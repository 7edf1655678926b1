import type { Example } from "./example";

const PROGRAM = `% A sampled alarm, written in SIGNAL.

  Heat comes at every step, but the process asks
  for the pressure at one step in four. The alarm
  is present only when the risk is too high.

  Try: compare the clock tree with the conditions
  in the chart, then change the 4 in phase. %

process monitor =
  ( ? integer heat, pressure;
    ! integer mean, alarm; )
  (| phase := ((phase $ 1 init 3) + 1) modulo 4
   | phase ^= heat
   | pressure ^= when (phase = 0)
   | mean := smooth(heat)
   | load := smooth(pressure)
   | risk := 2 * (mean when (phase = 0)) + 3 * load
   | alarm := risk when (risk > 12)
   |)
where
  integer phase, load, risk;

  process smooth =
    ( ? integer x; ! integer y; )
    (| y := (3 * x + (y $ 1 init 0)) / 4 |);
end;
`;

const ARCHITECTURE = `# Two boards, joined by a serial link.

medium type serial : SAMPP

operator type board {
  gate port : serial;
}

medium link : serial [x="150", y="15"]

operator boiler : board [x="0", y="0"] {
  port -> link;
}

operator panel : board [x="256", y="0"] {
  port -> link;
}
`;

const DURATIONS = `# Each operator of the program becomes a block
# of the standard library.

Int.input Int.output / board = 5
Bool.not Bool.and Bool.or Bool.to_int / board = 1
Int.delay Int.select Bool.select / board = 1
Int.log_eq Int.log_lt Int.log_gt / board = 2
Int.arit_add Int.arit_sub / board = 2
Int.arit_mul / board = 6
Int.arit_div Int.arit_mod / board = 10

# At the borders of a clock.
CONDI CONDO / board = 1
`;

const TRANSFER_DURATIONS = `# How long one value takes to cross the link.
bool / serial = 1
int / serial = 2
`;

export const sampledAlarm: Example = {
  name: "Sampled alarm",
  topic: "SIGNAL",
  description: "A SIGNAL process with three clocks, which asks for one of its inputs only when it needs it.",
  project: {
    program: { file: "alarm.sig", node: "monitor" },
    files: [
      { path: "alarm.sig", text: PROGRAM },
      { path: "boards.arc", text: ARCHITECTURE },
      { path: "alarm.fd", text: DURATIONS },
      { path: "alarm.cd", text: TRANSFER_DURATIONS },
    ],
  },
};
