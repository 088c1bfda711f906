package dev.footlight.dataset.internal.edit;

import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A second file that holds a changed shape, and that the dataset's frames do not come from.
 *
 * @param row the shape's frame in that file
 * @param reader gives each row's shapes
 */
public record Twin(Path file, int row, Function<SourceFile, List<List<Shape>>> reader) {}
