/** What the learnt shapes and the neighbouring frames say about one shape. */
@NullMarked
package dev.footlight.check.internal.evidence;

import org.jspecify.annotations.NullMarked;
