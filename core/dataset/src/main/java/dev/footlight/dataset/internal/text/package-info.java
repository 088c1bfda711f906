/** Text and numbers, however they were saved. */
@NullMarked
package dev.footlight.dataset.internal.text;

import org.jspecify.annotations.NullMarked;
