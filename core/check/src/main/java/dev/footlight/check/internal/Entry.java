package dev.footlight.check.internal;

import dev.footlight.model.Shape;

/** A shape, with its frame's index and its place in that frame. */
record Entry(int index, int place, Shape shape) {}
