package dev.footlight.desktop.internal;

import dev.footlight.cli.internal.Launch;
import dev.footlight.client.DatasetPresenter;
import dev.footlight.client.RoomClient;
import dev.footlight.model.Dataset;
import dev.footlight.model.Hosting;
import dev.footlight.model.Link;
import dev.footlight.model.Presenter;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.server.Server;
import dev.footlight.server.internal.LocalNetwork;
import dev.footlight.viewmodel.Session;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * A session over the network. {@code own} is the server, if it is the one that this process runs.
 */
record NetworkSession(
    RoomClient rooms,
    Link link,
    Supplier<URI> address,
    Optional<Server> own,
    Executor executor,
    UiScheduler ui)
    implements Session {
  static Joiner joiner(Launch launch, Executor executor, UiScheduler ui) {
    return (link, name) -> {
      boolean launched = link.server().equals(launch.link().server());
      Optional<Server> own = launch.server().filter(server -> launched);
      Supplier<URI> address =
          () ->
              own.map(server -> server.running().address())
                  .orElse(launched ? launch.address() : link.server());
      return launch
          .joining()
          .client(link, launch.dataFolder())
          .name(name)
          .connect(executor, ui)
          .thenApply(client -> new NetworkSession(client, link, address, own, executor, ui));
    };
  }

  @Override
  public Link personalLink() {
    return Link.personal(address.get(), rooms.personalLink().secret());
  }

  @Override
  public Optional<Link> inviteLink() {
    return link.isPersonal() || rooms.isHost() ? Optional.empty() : Optional.of(link);
  }

  @Override
  public Optional<Hosting> hosting() {
    return rooms.isHost() ? Optional.of(rooms.hosting(address)) : Optional.empty();
  }

  @Override
  public Presenter presenter(String room, Dataset dataset) {
    return DatasetPresenter.of(rooms, room, dataset, executor, ui);
  }

  @Override
  public Optional<Callable<Link>> openToNetwork() {
    return own.filter(server -> address.get().getHost().matches("127\\..*|localhost|\\[::1]"))
        .map(server -> () -> listenOnNetwork(server));
  }

  private static Link listenOnNetwork(Server server) throws Exception {
    server.alsoListenOn(
        LocalNetwork.address()
            .orElseThrow(() -> new IOException("This computer is on no network.")));
    return server.inviteLink();
  }
}
