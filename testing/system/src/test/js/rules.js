// Holds the page's copies of core/model's rules to the answers that the model gives: node rules.js CASES_FILE
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const STATE = new URL(
  "../../../../../core/server/src/main/resources/dev/footlight/server/web/state/",
  import.meta.url,
);
const [{ NEAR }, { Review }, { layOver }, { sidePairs }, { hasFix, LIKELY, POSSIBLE }] = await Promise.all(
  ["point-history.js", "review.js", "overlay.js", "sides.js", "suspects.js"].map(
    (file) => import(new URL(file, STATE)),
  ),
);
const { numbers, suspects, sides, reviews } = JSON.parse(readFileSync(process.argv[2], "utf8"));

assert.deepEqual([LIKELY, POSSIBLE, NEAR], numbers);
for (const { suspect, whole } of suspects) assert.equal(hasFix(suspect), whole, JSON.stringify(suspect));
for (const { names, order } of sides) {
  const pairs = sidePairs({ names, points: names });
  const twin = (_, point) =>
    pairs.find((pair) => pair.includes(point))?.find((one) => one !== point) ?? point;
  assert.deepEqual(pairs.length ? names.map(twin) : [], order, names.join());
}
for (const { steps, inFile, shown, ...expected } of reviews) {
  const review = new Review();
  // It must not matter how many of them still wait in the outbox.
  const stored = steps.length % 3 ? steps.length : 1;
  for (const step of steps.slice(0, stored)) review.add(step);
  review.tentative = steps.slice(stored);
  const { shapes, changes } = layOver(inFile.shapes, review.histories(0));
  const found = {
    changes: changes.map(({ point, by, hidden, conflict }) => [point, by, hidden, conflict]),
    checked: [...review.checked].sort(),
    fixed: review.fixed.sort(),
    settled: review.fateOf({ index: 0, shape: 0 }) !== undefined,
  };
  const about = JSON.stringify({ inFile, steps });
  assert.deepEqual(
    { about, ...found, shapes: shapes.map(asDrawn) },
    { about, ...expected, shapes: shown.shapes.map(asDrawn) },
  );
}
console.log(`${suspects.length + sides.length + reviews.length} agree`);

function asDrawn({ points, hidden = [] }) {
  return points.map((place, point) => place && [...place, hidden.includes(point)]);
}
