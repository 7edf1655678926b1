import type { Example } from "./example";

const ALGORITHM = `# An emergency brake: data has to travel.
#
# Sensors are wired to their own processors
# (brake.cts), and not all are neighbours. The
# radar's echoes take two hops to reach the cpu,
# and the order takes two more to the brakes.
#
# Try: open the Compare tab, beside the chart.
# backbone.arc has no gateway: how much sooner
# does the car brake?

sensor camera { pixels[8] image }
sensor radar { echo[4] echoes }
sensor wheels { value speed }
actuator brakes { value force }

function detect {
  in: pixels[8] image;
  out: object[2] seen;
}

function track {
  in: echo[4] echoes;
  out: object[2] heard;
}

function fuse {
  in: object[2] seen, object[2] heard;
  out: object nearest;
}

function decide {
  in: object nearest, value speed;
  out: value force;
}

function main {
  let camera = camera [x="0", y="0"];
  let radar = radar [x="4", y="104"];
  let wheels = wheels [x="4", y="208"];
  let detect = detect [x="132", y="0"];
  let track = track [x="135", y="104"];
  let fuse = fuse [x="305", y="30"];
  let decide = decide [x="470", y="110"];
  let brakes = brakes [x="617", y="110"];

  camera.image -> detect.image;
  radar.echoes -> track.echoes;
  detect.seen -> fuse.seen;
  track.heard -> fuse.heard;
  fuse.nearest -> decide.nearest;
  wheels.speed -> decide.speed;
  decide.force -> brakes.force;
}
`;

const ARCHITECTURE = `# A slow CAN bus, which a gateway joins to the
# Ethernet of the main computer.

medium type can : SAMMP broadcast
medium type ethernet : SAMMP
medium type pcie : SAMPP

operator type mcu {
  gate field : can;
}

operator type router {
  gate field : can;
  gate net : ethernet;
}

operator type arm {
  gate net : ethernet;
  gate slot : pcie;
}

operator type graphics {
  gate slot : pcie;
}

medium body : can [x="0", y="106"]
medium lan : ethernet [x="120", y="296"]
medium lane : pcie [x="424", y="197"]

operator bumper : mcu [x="0", y="0"] {
  field -> body;
}

operator chassis : mcu [x="124", y="0"] {
  field -> body;
}

operator gateway : router [x="120", y="174"] {
  field -> body;
  net -> lan;
}

operator cpu : arm [x="270", y="174"] {
  net -> lan;
  slot -> lane;
}

operator gpu : graphics [x="522", y="182"] {
  slot -> lane;
}
`;

const OTHER_ARCHITECTURE = `# The same processors, all on Ethernet but for
# the gpu, and no gateway.

medium type ethernet : SAMMP
medium type pcie : SAMPP

operator type mcu {
  gate net : ethernet;
}

operator type arm {
  gate net : ethernet;
  gate slot : pcie;
}

operator type graphics {
  gate slot : pcie;
}

medium lan : ethernet [x="0", y="106"]
medium lane : pcie [x="220", y="197"]

operator bumper : mcu [x="0", y="0"] {
  net -> lan;
}

operator chassis : mcu [x="132", y="0"] {
  net -> lan;
}

operator cpu : arm [x="66", y="174"] {
  net -> lan;
  slot -> lane;
}

operator gpu : graphics [x="318", y="182"] {
  slot -> lane;
}
`;

const DURATIONS = `# In units of 0.1 ms. The gateway only relays.

camera / arm = 12
radar wheels brakes / mcu = 8

detect / arm = 90
detect / graphics = 24

track / mcu = 80
track / arm = 14

fuse / arm graphics = 10
decide / arm = 8
decide / mcu = 20
`;

const TRANSFER_DURATIONS = `# In units of 0.1 ms, for one element.

pixels echo object value / pcie = 1
echo object value / ethernet = 2
pixels / ethernet = 6
echo object value / can = 6
pixels / can = 60
`;

const CONSTRAINTS = `# Rules apply in order: - forbids, + allows again.

# Each device is wired to one processor.
* - camera, radar, wheels, brakes;
cpu + camera;
bumper + radar;
chassis + wheels, brakes;

# The gpu is not certified to merge the tracks.
gpu - fuse;
`;

export const emergencyBrake: Example = {
  name: "Emergency brake",
  topic: "Routes and constraints",
  description: "Unlike processors, several hops apart, and a second board to compare with the first.",
  project: {
    main: "main",
    architecture: "gateway.arc",
    files: [
      { path: "brake.alg", text: ALGORITHM },
      { path: "gateway.arc", text: ARCHITECTURE },
      { path: "backbone.arc", text: OTHER_ARCHITECTURE },
      { path: "brake.fd", text: DURATIONS },
      { path: "brake.cd", text: TRANSFER_DURATIONS },
      { path: "brake.cts", text: CONSTRAINTS },
    ],
  },
};
