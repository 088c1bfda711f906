/**
 * Bytes to values and back, with no sockets. Not for users: anything here may change.
 *
 * <p>{@link dev.footlight.protocol.internal.HubReader} cuts a byte stream into {@link
 * dev.footlight.protocol.internal.HubMessage}s. Their arguments are trees of maps, lists, text,
 * numbers and bytes, alike in JSON and MessagePack, which {@link
 * dev.footlight.protocol.internal.FrameValues} and {@link
 * dev.footlight.protocol.internal.MessageValues} turn into the model's values.
 */
@NullMarked
package dev.footlight.protocol.internal;

import org.jspecify.annotations.NullMarked;
