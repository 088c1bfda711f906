/** Which shapes follow each other in time, and how their points move. */
@NullMarked
package dev.footlight.check.internal.video;

import org.jspecify.annotations.NullMarked;
