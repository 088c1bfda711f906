// What the walks know of StickFigures.
import assert from "node:assert/strict";

export const [NOSE, HAND, OTHER_HAND, FOOT, OTHER_FOOT] = [0, 5, 6, 11, 12];

export function assertNear(place, expected, pixels = 0.011) {
  assert.ok(
    place?.every((value, i) => Math.abs(value - expected[i]) <= pixels),
    `${place} is not at ${expected}`,
  );
}
