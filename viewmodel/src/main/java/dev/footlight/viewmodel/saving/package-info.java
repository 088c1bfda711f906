/** Writing a room's fixes into the dataset's own files. */
@NullMarked
package dev.footlight.viewmodel.saving;

import org.jspecify.annotations.NullMarked;
