/** What every format's reader shares: text, numbers, files and faults. Not for users. */
@NullMarked
package dev.footlight.dataset.internal;

import org.jspecify.annotations.NullMarked;
