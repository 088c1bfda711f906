package dev.footlight.model;

/** A line between two points of a shape, by index. */
public record Edge(int from, int to) {}
