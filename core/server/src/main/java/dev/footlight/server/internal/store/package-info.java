/**
 * Everything durable. An {@link dev.footlight.server.internal.store.Entry} is appended to the
 * {@link dev.footlight.server.internal.store.Log} and applied to SQLite by deterministic code,
 * which reports a {@link dev.footlight.server.internal.store.Change}. Reads go through {@link
 * dev.footlight.server.internal.store.Queries}.
 */
@NullMarked
package dev.footlight.server.internal.store;

import org.jspecify.annotations.NullMarked;
