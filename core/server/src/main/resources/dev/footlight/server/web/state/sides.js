/** The pairs of points whose names differ in "left" and "right", or in one L and R, as Sides in core/model finds them. @param {import("../types.js").Shape} shape */
export function sidePairs({ names = [], points }) {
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
