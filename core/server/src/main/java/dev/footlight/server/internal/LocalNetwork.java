package dev.footlight.server.internal;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the address by which others on the local network reach this machine. It sends nothing. */
public final class LocalNetwork {
  private LocalNetwork() {}

  public static Optional<InetAddress> address() throws SocketException {
    List<InetAddress> found = new ArrayList<>();
    for (NetworkInterface card :
        NetworkInterface.networkInterfaces()
            .sorted(Comparator.comparingInt(NetworkInterface::getIndex))
            .toList()) {
      if (card.isUp()
          && !card.isLoopback()
          && !card.getName().matches("(docker|br-|veth|virbr|vmnet).*")) {
        card.inetAddresses()
            .filter(address -> address instanceof Inet4Address && !address.isLinkLocalAddress())
            .forEach(found::add);
      }
    }
    return found.stream().min(Comparator.comparing(address -> !address.isSiteLocalAddress()));
  }
}
