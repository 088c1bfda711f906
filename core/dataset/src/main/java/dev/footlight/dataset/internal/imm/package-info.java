/** The IMM face database's {@code .asf} files. */
@NullMarked
package dev.footlight.dataset.internal.imm;

import org.jspecify.annotations.NullMarked;
