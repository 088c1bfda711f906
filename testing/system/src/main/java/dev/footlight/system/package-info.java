/**
 * Tests of the whole product, in {@code src/test}. Most extend {@code SystemTest}, which starts
 * servers and clients and closes them afterwards. A {@code Contract} is a suite that several
 * implementations must pass.
 */
@NullMarked
package dev.footlight.system;

import org.jspecify.annotations.NullMarked;
