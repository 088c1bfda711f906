package dev.footlight.model;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An image with its shapes. A sender gives those; the server fills in the rest. */
public final class Frame {
  private final Builder values;

  private Frame(Builder values) {
    this.values = values;
  }

  /** Starts an empty frame. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that holds this frame. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** The room whose stage showed it, or empty. */
  public String room() {
    return values.room;
  }

  /** The id of its dataset or live stream, or empty. */
  public String source() {
    return values.source;
  }

  /** Its place in the source, from zero, or -1 to let the server count. */
  public int index() {
    return values.index;
  }

  /** A hash of image and shapes, so one version of the frame. Empty until a server has seen it. */
  public String digest() {
    return values.digest;
  }

  /** How many frames its dataset has, or 0 in a live stream. */
  public int count() {
    return values.count;
  }

  /** The image's name, or empty. */
  public String name() {
    return values.name;
  }

  /** The image's path within its dataset, or {@code video.mp4#120}. Empty if it has none. */
  public String path() {
    return values.path;
  }

  /** The image's width, or 0 if not known. */
  public int width() {
    return values.width;
  }

  /** The image's height, or 0 if not known. */
  public int height() {
    return values.height;
  }

  /** The objects in the image. */
  public List<Shape> shapes() {
    return values.shapes;
  }

  /** The encoded image. Empty if there is none: draw the shapes on a blank ground. */
  public byte[] image() {
    return values.image;
  }

  /** The image's media type, or empty. */
  public String imageType() {
    return values.imageType;
  }

  /** Where the server keeps the image, for subscribers that chose URLs, or empty. */
  public String imageUrl() {
    return values.imageUrl;
  }

  private List<Object> identity() {
    return List.of(
        room(),
        source(),
        index(),
        digest(),
        count(),
        name(),
        path(),
        width(),
        height(),
        shapes(),
        imageType(),
        imageUrl(),
        ByteBuffer.wrap(image()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Frame that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return Objects.hash(source(), index(), digest());
  }

  @Override
  public String toString() {
    return "Frame["
        + source()
        + " #"
        + index()
        + " "
        + name()
        + ", "
        + shapes().size()
        + " shapes, "
        + image().length
        + " bytes]";
  }

  /** Builds a {@link Frame}. Each method sets the value of the same name. */
  public static final class Builder {
    private String room = "";
    private String source = "";
    private int index = -1;
    private String digest = "";
    private int count;
    private String name = "";
    private String path = "";
    private int width;
    private int height;
    private List<Shape> shapes = List.of();
    private byte[] image = {};
    private String imageType = "";
    private String imageUrl = "";

    private Builder() {}

    public Builder room(String room) {
      this.room = requireNonNull(room);
      return this;
    }

    public Builder source(String source) {
      this.source = requireNonNull(source);
      return this;
    }

    public Builder index(int index) {
      this.index = index;
      return this;
    }

    public Builder digest(String digest) {
      this.digest = requireNonNull(digest);
      return this;
    }

    public Builder count(int count) {
      this.count = count;
      return this;
    }

    public Builder name(String name) {
      this.name = requireNonNull(name);
      return this;
    }

    public Builder path(String path) {
      this.path = requireNonNull(path);
      return this;
    }

    public Builder size(int width, int height) {
      this.width = width;
      this.height = height;
      return this;
    }

    public Builder shapes(List<Shape> shapes) {
      this.shapes = List.copyOf(shapes);
      return this;
    }

    public Builder image(byte[] image) {
      this.image = requireNonNull(image);
      return this;
    }

    public Builder imageType(String imageType) {
      this.imageType = requireNonNull(imageType);
      return this;
    }

    public Builder imageUrl(String imageUrl) {
      this.imageUrl = requireNonNull(imageUrl);
      return this;
    }

    public Frame build() {
      return new Frame(copy());
    }

    private Builder copy() {
      return new Builder()
          .room(room)
          .source(source)
          .index(index)
          .digest(digest)
          .count(count)
          .name(name)
          .path(path)
          .size(width, height)
          .shapes(shapes)
          .image(image)
          .imageType(imageType)
          .imageUrl(imageUrl);
    }
  }
}
