package dev.footlight.cli.internal.demo;

import dev.footlight.model.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Paints a face from its landmarks, so that they lie exactly on its features. */
final class Portrait {
  /** Colours as 0xRRGGBB. {@code hairLength} is how far the hair hangs, in the head's units. */
  record Sitter(int skin, int hair, int eyes, int shirt, int wall, double hairLength) {}

  private static final Color BLUSH = new Color(230, 90, 90, 28);

  private final Face face;
  private final Sitter sitter;
  private final Graphics2D pen;
  private final Color skin;

  private Portrait(Face face, Sitter sitter, Graphics2D pen) {
    this.face = face;
    this.sitter = sitter;
    this.pen = pen;
    skin = new Color(sitter.skin());
  }

  static void paint(Face face, Sitter sitter, Graphics2D pen) {
    Portrait portrait = new Portrait(face, sitter, pen);
    portrait.paintBody();
    portrait.paintHead();
    portrait.paintEye(36);
    portrait.paintEye(42);
    portrait.paintNoseAndMouth();
  }

  private void paintBody() {
    pen.setBackground(new Color(sitter.wall()));
    pen.clearRect(0, 0, Face.WIDTH, Face.HEIGHT);
    double hang = sitter.hairLength();
    fill(
        shade(new Color(sitter.hair()), 0.8),
        curve(
            onHead(
                -0.1,
                0,
                -1.55,
                0.85,
                -1.25,
                1.2,
                -0.45,
                1.08 + 0.1 * hang,
                hang,
                0,
                hang + 0.1,
                -1.08 - 0.1 * hang,
                hang,
                -1.2,
                -0.45,
                -0.85,
                -1.25),
            true));
    fill(new Color(sitter.shirt()), new Ellipse2D.Double(130, 545, 540, 330));
    fill(shade(skin, 0.82), new RoundRectangle2D.Double(325, 400, 150, 205, 130, 110));
  }

  private void paintHead() {
    Stream.of(-1.02, 1.02)
        .forEach(side -> fill(shade(skin, 0.9), disc(face.project(side, 0.02, -0.08), 22, 36)));
    List<Point> outline = new ArrayList<>(face.part(0, 16));
    outline.addAll(onHead(0, 0.96, -0.6, 0.65, -1.1, 0, -1.3, -0.65, -1.1, -0.96, -0.6));
    fill(skin, curve(outline, true));
    Stream.of(-0.55, 0.55)
        .forEach(side -> fill(BLUSH, disc(face.project(side, 0.25, 0.42), 32, 26)));
    List<Point> fringe =
        onHead(
            0, -1.03, -0.25, -1.08, -0.8, -0.7, -1.3, 0, -1.48, 0.7, -1.3, 1.08, -0.8, 1.03, -0.25);
    fringe.addAll(onHead(0.3, 0.8, -0.7, 0.4, -1.0, -0.2, -0.82, -0.75, -0.68));
    fill(new Color(sitter.hair()), curve(fringe, true));
    Stream.of(17, 22)
        .forEach(
            first ->
                draw(
                    shade(new Color(sitter.hair()), 0.8),
                    10,
                    curve(face.part(first, first + 4), false)));
  }

  private void paintEye(int first) {
    Shape eye = curve(face.part(first, first + 5), true);
    fill(new Color(0xfbf8f4), eye);
    Point centre = face.project(first == 36 ? -0.43 : 0.43, -0.2, 0.46);
    pen.setClip(eye);
    fill(new Color(sitter.eyes()), disc(centre, 14, 14));
    fill(new Color(0x17120f), disc(centre, 7, 7));
    fill(Color.WHITE, disc(new Point(centre.x() + 4, centre.y() - 4), 3, 3));
    pen.setClip(null);
    draw(shade(skin, 0.7), 1.5f, eye);
    draw(new Color(0x2a1d18), 3.5f, curve(face.part(first, first + 3), false));
  }

  private void paintNoseAndMouth() {
    draw(shade(skin, 0.92), 7, curve(face.part(27, 30), false));
    draw(shade(skin, 0.7), 4, curve(face.part(31, 35), false));
    fill(
        new Color(skin.getRed() * 7 / 8, skin.getGreen() / 2, skin.getBlue() * 3 / 5),
        curve(face.part(48, 59), true));
    Shape mouth = curve(face.part(60, 67), true);
    fill(new Color(0x4a1c20), mouth);
    if (face.look.mouthOpen() > 0.1) {
      pen.setClip(mouth);
      draw(new Color(0xfbf8f4), 20, curve(face.part(60, 64), false));
      pen.setClip(null);
    }
  }

  /** From pairs of x and y, all at one depth. */
  private List<Point> onHead(double z, double... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> face.project(pairs[2 * i], pairs[2 * i + 1], z))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** A Catmull-Rom curve, which passes through every point. */
  private static Shape curve(List<Point> points, boolean closed) {
    int size = points.size();
    IntFunction<Point> at =
        i -> points.get(closed ? Math.floorMod(i, size) : Math.max(0, Math.min(size - 1, i)));
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).x(), points.get(0).y());
    for (int i = 0; i < (closed ? size : size - 1); i++) {
      Point before = at.apply(i - 1);
      Point from = at.apply(i);
      Point to = at.apply(i + 1);
      Point after = at.apply(i + 2);
      path.curveTo(
          from.x() + (to.x() - before.x()) / 6,
          from.y() + (to.y() - before.y()) / 6,
          to.x() - (after.x() - from.x()) / 6,
          to.y() - (after.y() - from.y()) / 6,
          to.x(),
          to.y());
    }
    return path;
  }

  private static Shape disc(Point centre, double across, double down) {
    return new Ellipse2D.Double(centre.x() - across, centre.y() - down, 2 * across, 2 * down);
  }

  private static Color shade(Color colour, double light) {
    return new Color(
        (int) (colour.getRed() * light),
        (int) (colour.getGreen() * light * light),
        (int) (colour.getBlue() * light * light));
  }

  private void fill(Color colour, Shape shape) {
    pen.setPaint(colour);
    pen.fill(shape);
  }

  private void draw(Color colour, float width, Shape shape) {
    pen.setPaint(colour);
    pen.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(shape);
  }
}
