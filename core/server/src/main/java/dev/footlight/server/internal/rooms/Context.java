package dev.footlight.server.internal.rooms;

import dev.footlight.server.internal.store.Log;
import dev.footlight.server.internal.store.Readers;

/** What every room and service works with. */
record Context(Loop loop, Log log, Readers readers, Counters counters, OtherNodes others) {}
