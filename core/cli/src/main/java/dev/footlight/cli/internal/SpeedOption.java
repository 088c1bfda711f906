package dev.footlight.cli.internal;

import picocli.CommandLine.Option;

final class SpeedOption {
  @Option(
      names = "--fps",
      paramLabel = "N",
      description = "Frames a second at which a dataset plays. Default: 2.")
  private double fps = 2;

  double fps() {
    if (!(fps >= 0.001 && fps <= 1000)) {
      throw new IllegalArgumentException("--fps must be from 0.001 to 1000.");
    }
    return fps;
  }
}
