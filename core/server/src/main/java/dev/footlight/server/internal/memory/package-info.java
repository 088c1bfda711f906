/**
 * The one budget for images. {@link dev.footlight.server.internal.memory.ImageBudget} has the
 * rules. An image is counted by an {@code Arrival} while it comes in, by its call's {@code Claim}
 * while it is worked on, and by its buffer from {@code Outgoing} until {@code Trickle} has sent it.
 * All of it runs on the server's loop.
 */
@NullMarked
package dev.footlight.server.internal.memory;

import org.jspecify.annotations.NullMarked;
