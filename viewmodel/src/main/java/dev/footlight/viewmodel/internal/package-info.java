/**
 * What the view models of one room share: its services, its events, the frame on show and the
 * viewport. A feature's package builds on these. Not for users.
 */
@NullMarked
package dev.footlight.viewmodel.internal;

import org.jspecify.annotations.NullMarked;
