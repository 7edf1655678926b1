import type { Example } from "./example";

const ALGORITHM = `# Finds the edges in each frame of a video.
# The frame is cut into bands that are filtered
# in parallel. Each frame sets the threshold
# that the next one uses.

sensor camera(rows) { row[rows] frame }
sensor button { flag auto }
actuator screen(rows) { row[rows] frame }

# Keeps the threshold until the next frame.
delay memory {
  in: level next;
  out: level last;
}

function blur(rows) {
  in: row[rows] i;
  out: row[rows] o;
}

function sobel(rows) {
  in: row[rows] i;
  out: row[rows] o;
}

function clip(rows) {
  in: row[rows] i, level cut;
  out: row[rows] o;
}

# The whole filter, for one band.
function detect(rows) {
  in: row[rows] band, level cut;
  out: row[rows] edges;

  let blur = blur(rows);
  let sobel = sobel(rows);
  let clip = clip(rows);

  band -> blur.i;
  blur.o -> sobel.i;
  sobel.o -> clip.i;
  cut -> clip.cut;
  clip.o -> edges;
}

function dial {
  out: level cut;
}

function histogram(rows) {
  in: row[rows] edges;
  out: level cut;
}

# The threshold is set by hand or from the image.
function tune(rows) {
  in: row[rows] edges, flag auto;
  out: level cut;

  match auto with
  | 0 ->
    let dial = dial;
    dial.cut -> cut;
  | 1 ->
    let histogram = histogram(rows);
    edges -> histogram.edges;
    histogram.cut -> cut;
}

function main(bands) {
  let camera = camera(6 * bands);
  let button = button;
  let detect = detect(6) [parallel bands (cut=)];
  let tune = tune(6 * bands);
  let memory = memory;
  let screen = screen(6 * bands);

  camera.frame -> detect.band;
  memory.last -> detect.cut;
  detect.edges -> screen.frame, tune.edges;
  button.auto -> tune.auto;
  tune.cut -> memory.next;
}
`;

const ARCHITECTURE = `# A host, two signal processors and an FPGA on
# one bus. The FPGA also has a link to the host.

medium type axi : SAMMP
medium type serial : SAMPP

operator type arm {
  gate bus : axi;
  gate link : serial;
}

operator type dsp {
  gate bus : axi;
}

operator type logic {
  gate bus : axi;
  gate link : serial;
}

medium bus : axi
medium link : serial

operator host : arm {
  bus -> bus;
  link -> link;
}

operator dsp1 : dsp {
  bus -> bus;
}

operator dsp2 : dsp {
  bus -> bus;
}

operator fpga : logic {
  bus -> bus;
  link -> link;
}
`;

const DURATIONS = `# How long an operation takes on each type of
# operator. It runs only where it has a duration.

camera / arm = 10
button / arm = 7
screen / arm = 12
memory / arm = 8

blur / arm = 14
blur / dsp = 10
blur / logic = 9

sobel / arm = 22
sobel / dsp = 16
sobel / logic = 14

clip / arm = 9
clip / dsp logic = 8

dial / arm = 7
histogram / arm = 14

# Splitting a frame, joining it, choosing a case.
EXPLODE IMPLODE / arm = 8
CONDI CONDO / arm = 6
`;

const TRANSFER_DURATIONS = `# How long one element takes on each type of
# medium. A band of 6 rows takes 6 times as long.

row / axi = 1
row / serial = 2
level flag / axi serial = 5
`;

const CONSTRAINTS = `# The camera and the screen are wired to the host.
* - camera, screen;
host + camera, screen;
`;

export const edgeDetector: Example = {
  name: "Edge detector",
  topic: "All together",
  description: "A video filter cut into parallel bands, with a mode switch and a feedback loop, on four processors.",
  project: {
    main: "main(4)",
    files: [
      { path: "edges.alg", text: ALGORITHM },
      { path: "board.arc", text: ARCHITECTURE },
      { path: "edges.fd", text: DURATIONS },
      { path: "edges.cd", text: TRANSFER_DURATIONS },
      { path: "edges.cts", text: CONSTRAINTS },
    ],
  },
};
