package dev.footlight.model;

/** Three points of a shape, by index. */
public record Triangle(int a, int b, int c) {}
