// A small picture for each size that words alone leave in doubt. All are 160 by 100.

/** A line with an arrowhead at its end. */
function arrow(x1, y1, x2, y2) {
  const angle = Math.atan2(y2 - y1, x2 - x1);
  const barb = (side) => `M${x2} ${y2}l${-5 * Math.cos(angle + side)} ${-5 * Math.sin(angle + side)}`;
  return `M${x1} ${y1}L${x2} ${y2}${barb(0.4)}${barb(-0.4)}`;
}

const between = (x1, y1, x2, y2) => arrow(x1, y1, x2, y2) + arrow(x2, y2, x1, y1);
/** Sizes with their extension lines, which start at `from`. */
const across = (x1, x2, y, from) => `M${x1} ${from}V${y}M${x2} ${from}V${y}${between(x1, y, x2, y)}`;
const upright = (y1, y2, x, from) => `M${from} ${y1}H${x}M${from} ${y2}H${x}${between(x, y1, x, y2)}`;
const circle = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
const box = (x1, y1, x2, y2) => `M${x1} ${y1}H${x2}V${y2}H${x1}Z`;

/** A gear with a tooth at the top. Each pair is a share of the pitch and a share of the tip radius. */
function gear(x, y, tip, teeth, root = 0.76) {
  const tooth = [[-0.3, root], [-0.26, (1 + root) / 2], [-0.12, 1], [0.12, 1], [0.26, (1 + root) / 2], [0.3, root]];
  const corner = (number, [along, out]) => {
    const angle = (2 * Math.PI * (number + along)) / teeth;
    return `${x + out * tip * Math.sin(angle)} ${y - out * tip * Math.cos(angle)}`;
  };
  const corners = Array.from({ length: teeth }, (_, number) => tooth.map((each) => corner(number, each)));
  return `M${corners.flat().join("L")}Z`;
}

/** Each view is its solid outline, and its thin lines. */
const TEETH = ["M8 90V74H18q6 0 8 -6L42 24H62L78 68q2 6 8 6q6 0 8 -6L110 24H130L146 68q2 6 6 6V90Z", "M2 46H158"];
const halfWheel = (y) => {
  const at = (x, height) => `${x} ${50 + y * height}`;
  const corners = [[54, 10], [106, 10], [106, 19], [85, 19], [85, 32], [98, 32], [98, 41], [95, 44], [65, 44], [62, 41], [62, 32], [75, 32], [75, 19], [54, 19]];
  return `M${corners.map((corner) => at(...corner)).join("L")}Z`;
};
const WHEEL = [halfWheel(1) + halfWheel(-1), "M44 50H116M54 40V60M106 40V60M62 12H98M62 88H98"];
const GEAR = [gear(80, 50, 44, 12) + circle(80, 50, 9), ""];
const HOLES = [circle(80, 50, 45) + circle(80, 50, 9) + circle(52, 50, 8) + circle(108, 50, 8) + circle(80, 22, 8) + circle(80, 78, 8), circle(80, 50, 28)];
const KEYWAY = [`${box(30, 4, 130, 96)}M68 33V18H92V33A28 28 0 1 1 68 33Z`, "M68 33A28 28 0 0 1 92 33M80 12V92"];
const FLAT = [`${box(30, 4, 130, 96)}M56 30H104A32 32 0 1 1 56 30Z`, ""];
const PAIR = [gear(36, 44, 28, 10) + gear(99, 44, 40, 16, 0.83), "M2 44H146"];
const FACE = [box(50, 10, 110, 90), "M50 30L110 10M50 50L110 30M50 70L110 50M50 90L110 70"];
const RACK = [`M14 76V46${"h4l6 -14h6l6 14h4".repeat(5)}V76Z`, ""];
const SHAFT = ["M8 40H36V34H64V14H96V34H124V40H152V60H124V66H96V86H64V66H36V60H8Z", "M2 50H158"];
const LINK = [`M40 26H120a22 22 0 0 1 0 44H40a22 22 0 0 1 0 -44Z${circle(40, 48, 12)}${circle(120, 48, 12)}`, ""];
const LOBE = "M56 38a22 22 0 0 0 0 44q34 0 42 -14q2 -22 -42 -30Z";
const CAM = [LOBE + circle(66, 29, 10) + box(64, 2, 68, 19), `${circle(56, 60, 32)}M56 4V96`];
const ROCKER = [LOBE + circle(56, 28, 10) + circle(140, 28, 4), "M56 28H140M52 60H60M56 56V64"];
const BEVELS = ["M42 12L58 20V44L42 52ZM42 52L58 44H106L122 52V62H42Z", ""];
const SHIFTED = ["M14 86L30 74q-8 -24 8 -48H50q16 24 8 48L74 86ZM86 86L96 68q4 -30 18 -54H118q14 24 18 54L146 86Z", "M4 50H156"];

const SKETCHES = {
  circular_pitch: [TEETH, across(34, 102, 12, 46)],
  addendum: [TEETH, upright(24, 46, 86, 62)],
  dedendum: [TEETH, between(86, 46, 86, 74)],
  root_radius: [TEETH, arrow(90, 36, 81, 72)],
  pressure_angle: [TEETH, "M94 68V8M94 68L116 8M94 18q9 -1 17 3"],
  tip_chamfer: [TEETH, `M57 24L64 30${arrow(84, 8, 62, 26)}`],
  tip_rounding: [TEETH, `M56 24q6 0 8 6${arrow(84, 8, 62, 26)}`],
  tip_relief: [TEETH, `M57 24Q64 32 68 41${arrow(80, 24, 62, 24)}${arrow(46, 24, 57, 24)}`],
  tip_relief_length: [TEETH, `M57 24Q64 32 68 41${upright(24, 41, 86, 66)}`],
  shift: [SHIFTED, `M50 26H84M76 14H114${arrow(80, 26, 80, 14)}`],
  helix_angle: [FACE, "M50 70H150M110 50L150 37M140 70q1 -16 -5 -28"],
  crowning: [[`M20 40Q80 16 140 40V60Q80 84 20 60Z`, "M20 28H156"], upright(28, 40, 150, 140)],
  width: [WHEEL, across(62, 98, 26, 18)],
  bore: [WHEEL, upright(40, 60, 126, 106)],
  hub_diameter: [WHEEL, upright(31, 69, 126, 106)],
  hub_length: [WHEEL, between(54, 55, 106, 55)],
  rim_thickness: [WHEEL, `M98 12H124M98 18H124${arrow(120, 1, 120, 12)}${arrow(120, 32, 120, 18)}`],
  web_thickness: [WHEEL, arrow(56, 25, 75, 25) + arrow(104, 25, 85, 25)],
  chamfer: [WHEEL, arrow(128, 20, 98, 8)],
  edge_chamfer: [WHEEL, arrow(130, 20, 106, 31) + arrow(130, 46, 106, 40)],
  tip_diameter: [GEAR, upright(6, 94, 142, 80)],
  root_diameter: [GEAR, between(47.7, 58.7, 112.3, 41.3)],
  span: [[gear(80, 78, 66, 12), ""], `M43.5 4V44M116.5 4V44${between(43.5, 7, 116.5, 7)}`],
  span_teeth: [[gear(80, 78, 66, 12), ""], `M43.5 4V44M116.5 4V44${circle(52, 29, 2)}${circle(80, 21, 2)}${circle(108, 29, 2)}`],
  pin_diameter: [TEETH, circle(86, 42, 16) + between(70, 42, 102, 42)],
  hole_circle: [HOLES, between(60, 70, 100, 30)],
  hole_diameter: [HOLES, arrow(140, 50, 116, 50) + arrow(90, 50, 100, 50)],
  keyway_width: [KEYWAY, across(68, 92, 10, 18)],
  keyway_depth: [KEYWAY, upright(18, 30, 112, 80)],
  flat: [FLAT, between(80, 30, 80, 83)],
  center_distance: [PAIR, across(36, 99, 93, 44)],
  shaft_angle: [BEVELS, "M26 32A56 56 0 0 0 82 88M18 32H82V96"],
  height: [RACK, upright(32, 76, 154, 130)],
  length: [RACK, across(14, 144, 88, 76)],
  shaft_diameter: [SHAFT, between(140, 40, 140, 60)],
  shaft_length: [SHAFT, across(96, 124, 24, 34)],
  pitch: [LINK, across(40, 120, 86, 48)],
  roller_diameter: [LINK, between(28, 48, 52, 48)],
  plate_height: [LINK, between(80, 26, 80, 70)],
  prime_radius: [CAM, arrow(56, 60, 28, 44)],
  roller_radius: [CAM, arrow(100, 10, 75, 24)],
  offset: [CAM, `M66 2V14${arrow(40, 9, 56, 9)}${arrow(84, 9, 66, 9)}`],
  arm_length: [ROCKER, across(56, 140, 10, 28)],
  pivot_distance: [ROCKER, between(56, 60, 140, 28)],
};

function svgElement(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function sketchOf(key) {
  if (!Object.hasOwn(SKETCHES, key)) return null;
  const [[solid, thin], size] = SKETCHES[key];
  const sketch = svgElement("svg", { viewBox: "0 0 160 100", class: "sketch", "aria-hidden": true });
  sketch.append(...Object.entries({ solid, thin, size }).map(([name, d]) => svgElement("path", { d, class: name })));
  return sketch;
}
