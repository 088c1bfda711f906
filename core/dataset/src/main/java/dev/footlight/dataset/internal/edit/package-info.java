/** What a format needs to say where a point's numbers are, and what they become. */
@NullMarked
package dev.footlight.dataset.internal.edit;

import org.jspecify.annotations.NullMarked;
