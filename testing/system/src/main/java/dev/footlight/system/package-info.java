/**
 * Tests of the whole product, in {@code src/test}, with a package for each subject. Most extend
 * {@code support.SystemTest}, which starts servers, clients and processes and closes them
 * afterwards.
 */
@NullMarked
package dev.footlight.system;

import org.jspecify.annotations.NullMarked;
