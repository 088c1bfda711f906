package dev.footlight.cli.internal;

import dev.footlight.dataset.DatasetReader;
import dev.footlight.dataset.FileDataset;
import dev.footlight.model.Link;
import dev.footlight.server.Server;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a window starts with: a link to join, how to join it, and a dataset to present. {@code
 * address} is where others reach the link's server.
 */
public record Launch(
    Link link,
    URI address,
    JoinOptions joining,
    Path dataFolder,
    Optional<Server> server,
    Optional<FileDataset> dataset,
    DatasetReader reader,
    double fps) {}
