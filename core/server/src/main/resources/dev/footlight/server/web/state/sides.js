/** Each point's twin among the 68 of a face, as iBUG numbers them. Its files give them no names. */
const FACE = [
  16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0, 26, 25, 24, 23, 22, 21, 20, 19, 18, 17, 27, 28,
  29, 30, 35, 34, 33, 32, 31, 45, 44, 43, 42, 47, 46, 39, 38, 37, 36, 41, 40, 54, 53, 52, 51, 50, 49, 48, 59,
  58, 57, 56, 55, 64, 63, 62, 61, 60, 67, 66, 65,
];

/** The pairs of a shape's left and right points, as Sides in core/model finds them. @param {import("../types.js").Shape} shape */
export function sidePairs(shape) {
  const named = pairsByName(shape);
  if (named.length || shape.points.length !== FACE.length) return named;
  return FACE.map((twin, point) => [point, twin]).filter(([point, twin]) => point < twin);
}

/** By names that differ in "left" and "right", or in one L and R. @param {import("../types.js").Shape} shape */
function pairsByName({ names = [], points }) {
  /** @type {Map<string, number>} */
  const unpaired = new Map();
  /** @type {[number, number][]} */
  const pairs = [];
  names.slice(0, points.length).forEach((written, point) => {
    const name = written.toLowerCase();
    const twin = twins(name).find((other) => unpaired.has(other));
    if (twin !== undefined) {
      pairs.push([Number(unpaired.get(twin)), point]);
      unpaired.delete(twin);
    } else if (!unpaired.has(name)) {
      unpaired.set(name, point);
    }
  });
  return pairs;
}

/** What the point on the other side might be called. @param {string} name */
function twins(name) {
  if (/left|right/.test(name))
    return [name.replace(/left|right/g, (side) => (side === "left" ? "right" : "left"))];
  return [...name.matchAll(/[lr]/g)].map(
    ({ 0: letter, index }) => name.slice(0, index) + (letter === "l" ? "r" : "l") + name.slice(index + 1),
  );
}
