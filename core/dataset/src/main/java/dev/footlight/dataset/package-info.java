/**
 * Files to frames. {@link dev.footlight.dataset.DatasetReader} takes a file or a folder, tells its
 * format by its content, and gives a {@link dev.footlight.dataset.FileDataset}. Each format is a
 * package under {@code internal}, registered in {@code Formats}.
 */
@NullMarked
package dev.footlight.dataset;

import org.jspecify.annotations.NullMarked;
