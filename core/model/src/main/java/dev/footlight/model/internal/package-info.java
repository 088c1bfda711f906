/** Rules that Footlight's modules share. Not for users: anything here may change. */
@NullMarked
package dev.footlight.model.internal;

import org.jspecify.annotations.NullMarked;
