package dev.footlight.check.internal.video;

import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.model.Shape;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One frame's shapes of one kind. */
public record Still(int index, String path, List<Shape> shapes) {
  private static final Pattern IN_VIDEO = Pattern.compile("(.+)#(\\d{1,9})");

  /** Where a frame stands in time: in a video by its number, and in a folder by its index. */
  record Moment(String reel, int time, boolean isVideo, Still still) {}

  Moment moment() {
    Matcher video = IN_VIDEO.matcher(path);
    return video.matches()
        ? new Moment(video.group(1), Integer.parseInt(video.group(2)), true, this)
        : new Moment(path.substring(0, path.lastIndexOf('/') + 1), index, false, this);
  }

  /** The shape that lies nearest to the pose, and how far off it is in the pose's units. */
  record Nearest(Shape shape, double gap) {}

  Nearest nearest(Pose pose) {
    Nearest nearest = new Nearest(shapes.get(0), Double.POSITIVE_INFINITY);
    for (Shape shape : shapes) {
      double gap = pose.meanGap(shape);
      nearest = gap < nearest.gap ? new Nearest(shape, gap) : nearest;
    }
    return nearest;
  }
}
