/** TPS, the format of geometric morphometrics. */
@NullMarked
package dev.footlight.dataset.internal.tps;

import org.jspecify.annotations.NullMarked;
