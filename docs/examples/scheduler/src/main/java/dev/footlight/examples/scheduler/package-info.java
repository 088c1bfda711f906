/** Background work with the scheduler and the kit alone. */
@NullMarked
package dev.footlight.examples.scheduler;

import org.jspecify.annotations.NullMarked;
