package dev.footlight.dataset;

import dev.footlight.model.DatasetException;
import dev.footlight.model.Fix;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.SaveReport;
import dev.footlight.model.Saver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of saving share. */
abstract class Saving {
  Folder folder;
  Path data;

  @BeforeEach
  void makeFolders(@TempDir Path temp) {
    folder = new Folder(temp.resolve("set"));
    data = temp.resolve("data");
    folder.image("a.png");
  }

  /** A move of the first shape, such as "1 10,20 - " for point 1, from there to not labelled. */
  static Move move(String text) {
    var words = text.split(" ", -1);
    var move = Move.of(0, Integer.parseInt(words[0]), point(words[1]), point(words[2]));
    return words.length > 3 ? move.withHidden(words[3].equals("hidden")) : move;
  }

  private static Point point(String text) {
    var xy = text.split(",", -1);
    return text.equals("-")
        ? null
        : new Point(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
  }

  static Fix fix(int index, String... moves) {
    return new Fix(index, Stream.of(moves).map(Saving::move).toList(), "ana");
  }

  Saver saver(String entry) throws DatasetException {
    return folder.open(entry).saver(data);
  }

  /** Each move is a fix of its own, in the first frame. */
  SaveReport save(String entry, String... moves) throws Exception {
    return saver(entry).save(Stream.of(moves).map(move -> fix(0, move)).toList());
  }

  String text(String name) throws IOException {
    return Files.readString(folder.root().resolve(name));
  }

  static List<String> reasons(SaveReport report) {
    return report.refused().stream()
        .map(refused -> refused.point() + ": " + refused.reason())
        .toList();
  }
}
