package dev.footlight.dataset.internal;

import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.text.Text;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** The start of a file, by which its format is told. */
public record Probe(String extension, String head) {
  private static final int LENGTH = 32 * 1024;
  private static final Pattern COMMENTS_THEN_BRACE =
      Pattern.compile("\\A(?>//[^\\r\\n]*+\\s*+|/\\*(?s:.*?)\\*/\\s*+){1,500}+\\{");
  private static final Pattern BACKBONE = Pattern.compile("(?m)^backbone[ \\t]*+:");

  public static Probe of(Path file) throws IOException {
    try (Reader in = Text.open(file, () -> {})) {
      CharBuffer head = CharBuffer.allocate(LENGTH);
      int read = 0;
      while (read >= 0 && head.hasRemaining()) {
        read = in.read(head);
      }
      return new Probe(FilePaths.extension(file), head.flip().toString().stripLeading());
    }
  }

  /** Empty for what is no ordinary file, or cannot be read. */
  public static Optional<Probe> ofFile(Path file) {
    try {
      return Files.isRegularFile(file) ? Optional.of(of(file)) : Optional.empty();
    } catch (IOException e) {
      // One unreadable file must not hide the others.
      return Optional.empty();
    }
  }

  /** Whether it filled the probe, so that the file may go on. */
  boolean isCut() {
    return head.length() > LENGTH / 2;
  }

  public boolean isHdf5() {
    return head.startsWith("HDF", 1);
  }

  public boolean isJsonObject() {
    return head.startsWith("{") || has(COMMENTS_THEN_BRACE);
  }

  /** Whether it is the YAML file of a YOLO network, which has a kpt_shape too. */
  public boolean isNetwork() {
    return has(BACKBONE);
  }

  public boolean has(Pattern pattern) {
    return pattern.matcher(head).find();
  }

  public boolean isMarkup() {
    return head.startsWith("<") || head.startsWith("{") || head.startsWith("[");
  }

  /** What a file that is no dataset seems to be. */
  public String guess() {
    if (head.isEmpty()) {
      return "an empty file";
    }
    if (FilePaths.IMAGE_EXTENSIONS.contains(extension)
        || head.startsWith("PNG", 1)
        || head.startsWith("JFIF", 6)) {
      return "an image";
    }
    if (head.startsWith("PK")) {
      return "a zip archive (unpack it first)";
    }
    if (head.startsWith("%PDF")) {
      return "a PDF document";
    }
    if (isHdf5()) {
      return "an HDF5 file that is not DeepLabCut's";
    }
    if (head.indexOf('\0') >= 0) {
      return "a binary file";
    }
    if (head.startsWith("version https://git-lfs")) {
      return "a Git LFS pointer (run git lfs pull)";
    }
    if (has(Pattern.compile("(?m)^nodes\\s*$"))) {
      return "a 3D game model";
    }
    if (head.startsWith("<")) {
      return "XML or HTML of another kind";
    }
    if (head.startsWith("[") && head.contains("\"image_id\"")) {
      return "a list of COCO results, which names no images";
    }
    if (isMarkup() || isJsonObject()) {
      return "JSON of another kind";
    }
    return switch (extension) {
      case "tri", "parts", "crvs" ->
          "one part of a Cootes model (open the .smd or .params that names it)";
      case "yaml", "yml" ->
          isNetwork() ? "a YOLO network (open its data.yaml)" : "YAML with no kpt_shape";
      case "csv" -> "a table without DeepLabCut's header rows";
      default -> "text of another kind";
    };
  }
}
