package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.PointHistory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** DeepLabCut keeps each table as .csv and as .h5, and trains on the .h5 alone. */
final class Twins {
  private Twins() {}

  static Optional<Path> of(Path table) {
    String other = Table.isH5(table) ? ".csv" : ".h5";
    return Optional.of(table.resolveSibling(FilePaths.stem(FilePaths.name(table)) + other))
        .filter(Files::isRegularFile);
  }

  /** Reports a twin that disagrees. A video's predictions are large, and nothing trains on them. */
  static void check(Table table) {
    Optional<Path> path = of(table.file.path());
    if (path.isEmpty() || table.isOfAVideo()) {
      return;
    }
    Table twin = Table.read(table.file.reading().file(path.get()), -1);
    Table h5 = Table.isH5(path.get()) ? twin : table;
    Stream.concat(
            table.rows.stream().filter(row -> !agrees(row, twin)),
            twin.rows.stream().filter(row -> !agrees(row, table)))
        .findFirst()
        .filter(row -> twin.isRead())
        .ifPresent(row -> h5.file.problem(0, difference(row)));
  }

  private static String difference(Table.Row first) {
    return "It differs from the .csv beside it, first at "
        + first.image()
        + ". DeepLabCut trains on the .h5.";
  }

  private static boolean agrees(Table.Row row, Table other) {
    Optional<Table.Row> twin = other.row(row.key());
    for (Shape shape : row.shapes()) {
      for (int i = 0; i < shape.size(); i++) {
        String name = shape.name(i);
        if (!PointHistory.isNear(
            shape.point(i), twin.flatMap(found -> found.point(shape.label(), name)))) {
          return false;
        }
      }
    }
    return true;
  }
}
