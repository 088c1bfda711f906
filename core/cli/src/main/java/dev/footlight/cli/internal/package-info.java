/**
 * The {@code footlight} command. The commands and their flags are for users; these classes are not.
 * {@link dev.footlight.cli.internal.Footlight} is the root, with one class for each command.
 */
@NullMarked
package dev.footlight.cli.internal;

import org.jspecify.annotations.NullMarked;
