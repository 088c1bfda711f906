/** What a kind's shapes look like: a mixture of Student-t densities over aligned points. */
@NullMarked
package dev.footlight.check.internal.shapes;

import org.jspecify.annotations.NullMarked;
