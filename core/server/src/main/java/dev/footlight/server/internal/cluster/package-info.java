/**
 * Several servers as one, on NATS. {@link dev.footlight.server.internal.cluster.Node} puts the
 * parts together.
 *
 * <p>What is durable goes through JetStream: {@code ClusterLog} appends batches of entries to the
 * {@code Shelf}, and each node's {@code Replayer} applies them to its own database. What is not
 * goes over a {@code Bus}: {@code Peers} shares each node's view of its rooms, and {@code
 * FrameRelay} carries frames.
 */
@NullMarked
package dev.footlight.server.internal.cluster;

import org.jspecify.annotations.NullMarked;
