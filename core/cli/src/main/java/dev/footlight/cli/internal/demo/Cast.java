package dev.footlight.cli.internal.demo;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Who sits for the demo, and how each looks: the same on every computer. */
final class Cast {
  private static final int FACES = 120;

  private static final List<Portrait.Sitter> SITTERS =
      List.of(
          new Portrait.Sitter(0xe8b894, 0x4a2f25, 0x4f7a5a, 0x2f6f8f, 0x8fb3c4, 1.2),
          new Portrait.Sitter(0x9c6644, 0x221a1a, 0x4a2c17, 0xd9a441, 0xb7c4a0, 0.1),
          new Portrait.Sitter(0xf3cdb0, 0xb5652e, 0x4a78a8, 0x3f5e4b, 0xc9b6cf, 0.75),
          new Portrait.Sitter(0xc98f63, 0x1d1a22, 0x33221a, 0xa8434b, 0xd8c9a8, 1.0),
          new Portrait.Sitter(0xeec3a4, 0xb9b4ad, 0x6b8798, 0x45507a, 0xa9c7bb, 0.2),
          new Portrait.Sitter(0x7a4b32, 0x2b1c16, 0x2e1c12, 0xe6e0d4, 0xd6a98f, 0.6));

  private Cast() {}

  static List<Face> faces() {
    Random random = new Random(1);
    return Stream.generate(() -> new Face(look(random))).limit(FACES).toList();
  }

  static Portrait.Sitter sitter(int frame) {
    return SITTERS.get(frame % SITTERS.size());
  }

  private static Face.Look look(Random random) {
    return new Face.Look(
        between(random, -0.32, 0.32),
        between(random, -0.1, 0.1),
        between(random, -0.14, 0.14),
        between(random, 0, 1),
        Math.max(0, between(random, -0.7, 0.9)),
        between(random, 0.8, 1.3),
        between(random, 0, 1));
  }

  // Only nextDouble() is promised to give the same numbers on every Java.
  private static double between(Random random, double least, double most) {
    return least + (most - least) * random.nextDouble();
  }
}
