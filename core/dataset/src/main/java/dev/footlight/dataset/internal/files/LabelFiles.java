package dev.footlight.dataset.internal.files;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which folders have label files of their own. */
final class LabelFiles {
  private static final int PROBES_OF_ONE_KIND = 8;

  private record Asked(Path folder, String butExtension) {}

  private final Surroundings surroundings;
  private final Function<Path, Owner> ownerOfFile;
  private final Set<Path> ownFolders = ConcurrentHashMap.newKeySet();
  private final Map<Asked, Owner> owners = new HashMap<>();
  private final Map<Path, List<Path>> siblings = new HashMap<>();

  LabelFiles(Surroundings surroundings, Function<Path, Owner> ownerOfFile) {
    this.surroundings = surroundings;
    this.ownerOfFile = ownerOfFile;
    ownFolders.add(surroundings.home);
  }

  void addOwn(Path folder) {
    ownFolders.add(folder);
  }

  /** Files with the extension that is being looked for do not count. */
  Owner in(Path folder, String butExtension) {
    return ownFolders.contains(folder)
        ? Owner.NOBODY
        : owners.computeIfAbsent(new Asked(folder, butExtension), this::probe);
  }

  private Owner probe(Asked asked) {
    return surroundings.listing(asked.folder()).entries.stream()
        .filter(file -> !FilePaths.isImage(file))
        .filter(file -> !FilePaths.extension(file).equals(asked.butExtension()))
        .collect(Collectors.groupingBy(FilePaths::extension))
        .values()
        .stream()
        .flatMap(files -> FilePaths.inOrder(files).stream().limit(PROBES_OF_ONE_KIND))
        .map(ownerOfFile)
        .reduce(Owner.NOBODY, Owner::or);
  }

  /** The files beside this one that have its extension. */
  List<Path> beside(Path file) {
    return siblings.computeIfAbsent(file, this::listBeside);
  }

  private List<Path> listBeside(Path file) {
    return surroundings.listing(FilePaths.parent(file)).entries.stream()
        .filter(other -> FilePaths.extension(other).equals(FilePaths.extension(file)))
        .filter(other -> !other.equals(file) && Files.isRegularFile(other))
        .toList();
  }

  /** Whether the file's text has one of these names. When in doubt, it has. */
  static boolean mentions(Path file, Collection<String> names) {
    String any = names.stream().map(Pattern::quote).collect(Collectors.joining("|"));
    Pattern name = Pattern.compile("(?i)(?<![\\w.-])(?:" + any + ")");
    if (!StandardCharsets.US_ASCII.newEncoder().canEncode(any)) {
      return true;
    }
    try (Reader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      return finds(name, in);
    } catch (IOException e) {
      return true;
    }
  }

  private static boolean finds(Pattern name, Reader in) throws IOException {
    char[] piece = new char[1 << 16];
    String tail = "";
    for (int read = in.read(piece); read >= 0; read = in.read(piece)) {
      // Without its zero bytes, UTF-16 reads the same.
      String text = tail + new String(piece, 0, read).replace("\0", "");
      if (name.matcher(text).find()) {
        return true;
      }
      tail = text.substring(Math.max(0, text.length() - Wanted.LONGEST));
    }
    return false;
  }
}
