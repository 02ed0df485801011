// Where a part stands as its drive turns, and all the room that it takes in doing so.

/** In turns of the first part. A rack has ends, so its drive swings this far to and fro. */
export const SWING = 0.15;
const BANDS = 8;
const STEPS = 24;

/** The server lists a matrix by rows. */
const matrixOf = (rows) => new DOMMatrix(rows.map((_, index) => rows[4 * (index % 4) + (index >> 2)]));

const aboutZ = (turns) => new DOMMatrix().rotate(0, 0, 360 * (turns % 1));

const steps = Array.from({ length: STEPS }, (_, index) => index / STEPS);

/** A planet goes round with its carrier. */
function carried({ orbit }, turnsOfCarrier) {
  if (!orbit) return new DOMMatrix();
  const carrier = matrixOf(orbit[0]);
  return carrier.multiply(aboutZ(turnsOfCarrier)).multiply(carrier.inverse());
}

/** Where the ratio varies, a table gives the turns that a part is ahead of its mean speed. */
function leadOf({ lead }, turns) {
  if (!lead) return 0;
  const place = (turns - Math.floor(turns)) * lead.length;
  const [before, after] = [0, 1].map((step) => lead[(Math.floor(place) + step) % lead.length]);
  return before + (after - before) * (place % 1);
}

export function poseOf(part, placement, turns) {
  const amount = part.speed * turns + leadOf(part, turns);
  const own = part.slides ? new DOMMatrix().translate(amount) : aboutZ(amount);
  return carried(part, part.orbit?.[1] * turns).multiply(matrixOf(placement)).multiply(own);
}

export function rangeOf(vertices, axis) {
  let [low, high] = [Infinity, -Infinity];
  for (let index = axis; index < vertices.length; index += 3) {
    low = Math.min(low, vertices[index]);
    high = Math.max(high, vertices[index]);
  }
  return [low, high];
}

/** The corners of a stack of prisms round a part that turns. */
function turningHull(vertices) {
  const [bottom, top] = rangeOf(vertices, 2);
  const thickness = (top - bottom) / BANDS;
  const radii = new Array(BANDS + 1).fill(0);
  for (let index = 0; index < vertices.length; index += 3) {
    const radius = Math.hypot(vertices[index], vertices[index + 1]) / Math.cos(Math.PI / STEPS);
    const level = Math.min((vertices[index + 2] - bottom) / thickness, BANDS);
    for (const end of [Math.floor(level), Math.ceil(level)]) radii[end] = Math.max(radii[end], radius);
  }
  return radii.flatMap((radius, level) =>
    steps.map((turn) => aboutZ(turn).transformPoint({ x: radius, z: bottom + level * thickness })),
  );
}

function slidingHull(vertices, travel) {
  const [[left, right], ys, zs] = [0, 1, 2].map((axis) => rangeOf(vertices, axis));
  return [left - travel, right + travel].flatMap((x) => ys.flatMap((y) => zs.map((z) => ({ x, y, z }))));
}

/** Points whose convex hull holds the part and its companions at every moment. */
export function roomOf(part, vertices, swings) {
  const travel = Math.abs(part.speed) * (swings ? SWING : 0);
  const hull = part.slides ? slidingHull(vertices, travel) : turningHull(vertices);
  const carriers = (part.orbit ? steps : [0]).map((turn) => carried(part, turn));
  const placements = part.orbit ? part.placements.slice(0, 1) : part.placements;
  const poses = placements.flatMap((placement) => carriers.map((carrier) => carrier.multiply(matrixOf(placement))));
  const lines = part.companions.flat(2).map(([x, y, z]) => ({ x, y, z }));
  return [...poses.flatMap((pose) => hull.map((point) => pose.transformPoint(point))), ...lines];
}
