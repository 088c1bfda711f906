package dev.footlight.benchmarks;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/**
 * From starting the process until the screen shows the picture, against an empty window on the same
 * stack.
 */
final class Start {
  static final int GREEN = 0x00c800;

  private Start() {}

  static void run(Path folder) throws Exception {
    System.setProperty("awt.robot.gtk", "false");
    Path dataset = Files.createDirectory(folder.resolve("set"));
    BufferedImage image = new BufferedImage(640, 480, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 640, 480, IntStream.generate(() -> GREEN).limit(640).toArray(), 0, 0);
    ImageIO.write(image, "png", dataset.resolve("a.png").toFile());
    Files.writeString(dataset.resolve("a.pts"), "version: 1\nn_points: 1\n{\n9 9\n}\n");
    java.awt.Robot screen = new java.awt.Robot();
    Callable<Program> app =
        () -> Program.footlight(dataset, "--port", 0, "--data", folder.resolve("data"));
    // The launcher makes its class archive during its first two starts.
    untilGreen(screen, app);
    untilGreen(screen, app);
    Race.sleepUntil(System.nanoTime() + SECONDS.toNanos(15));
    new Race("ms")
        .add("Footlight", () -> untilGreen(screen, app))
        .add(
            "Footlight with no class archive",
            () -> untilGreen(screen, () -> withNoArchive(dataset, folder)))
        .add("Empty window", () -> untilGreen(screen, () -> Program.java(EmptyWindow.class)))
        .run(0, 5);
  }

  private static Program withNoArchive(Path dataset, Path folder) throws Exception {
    return Program.java(
        List.of("@" + Program.HOME + "/bin/window.options"),
        dev.footlight.desktop.Main.class,
        dataset,
        "--port",
        0,
        "--data",
        folder.resolve("data"));
  }

  private static double[] untilGreen(java.awt.Robot screen, Callable<Program> starter)
      throws Exception {
    java.awt.Dimension size = java.awt.Toolkit.getDefaultToolkit().getScreenSize();
    long start = System.nanoTime();
    try (Program program = starter.call()) {
      while ((screen.getPixelColor(size.width / 2 - 100, size.height / 2 - 100).getRGB() & 0xffffff)
          != GREEN) {
        Race.check(Race.millisSince(start) < 30_000, "no picture came");
        Race.sleepUntil(System.nanoTime() + 10_000_000);
      }
      double millis = Race.millisSince(start);
      program.process.destroy();
      program.process.waitFor();
      Race.sleepUntil(System.nanoTime() + SECONDS.toNanos(1));
      return new double[] {millis};
    }
  }
}
