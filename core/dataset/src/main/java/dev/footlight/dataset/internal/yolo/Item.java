package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.files.Wanted;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An image, found or only named, and its labels. An image with no label file is a background. */
record Item(Wanted image, @Nullable Path labels, Path listedIn, int line, int split) {}
