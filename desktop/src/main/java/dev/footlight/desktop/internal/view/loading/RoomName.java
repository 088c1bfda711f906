package dev.footlight.desktop.internal.view.loading;

import jakarta.inject.Qualifier;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Asks for the name of the open room. */
@Qualifier
@Retention(RetentionPolicy.RUNTIME)
public @interface RoomName {}
