/** Fixing points, and checking frames off. */
@NullMarked
package dev.footlight.viewmodel.review;

import org.jspecify.annotations.NullMarked;
