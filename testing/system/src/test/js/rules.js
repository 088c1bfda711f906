// Holds the page's copies of core/model's rules to the answers that the model gives: node rules.js CASES_FILE
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const STATE = new URL(
  "../../../../../core/server/src/main/resources/dev/footlight/server/web/state/",
  import.meta.url,
);
const [{ appliesTo, endsHidden, NEAR }, { sidePairs }, { hasFix, LIKELY, POSSIBLE }] = await Promise.all(
  ["point-history.js", "sides.js", "suspects.js"].map((file) => import(new URL(file, STATE))),
);
const { numbers, suspects, sides, histories } = JSON.parse(readFileSync(process.argv[2], "utf8"));

assert.deepEqual([LIKELY, POSSIBLE, NEAR], numbers);
for (const { suspect, whole } of suspects) assert.equal(hasFix(suspect), whole, JSON.stringify(suspect));
for (const { names, order } of sides) {
  const pairs = sidePairs({ names, points: names });
  const twin = (_, point) =>
    pairs.find((pair) => pair.includes(point))?.find((one) => one !== point) ?? point;
  assert.deepEqual(pairs.length ? names.map(twin) : [], order, names.join());
}
for (const { moves, inFile, hiddenInFile, applies, hidden } of histories) {
  assert.deepEqual(
    [appliesTo(moves, inFile), endsHidden(moves, hiddenInFile)],
    [applies, hidden],
    JSON.stringify([moves, inFile]),
  );
}
console.log(`${suspects.length + sides.length + histories.length} agree`);
