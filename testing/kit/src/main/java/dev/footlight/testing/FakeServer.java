package dev.footlight.testing;

import dev.footlight.model.Link;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomSummary;
import dev.footlight.model.SuspectPage;
import dev.footlight.model.internal.Rules;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The members and rooms that several {@link FakeRoomService}s share. */
final class FakeServer {
  final List<FakeRoomService> members = new ArrayList<>();
  final Map<String, SuspectPage> suspects = new HashMap<>();
  final Set<String> stillChecking = new HashSet<>();
  // A public room's key is its name. A private room's key is the keys of its two members.
  private final Map<List<String>, FakeRoom> rooms =
      new LinkedHashMap<>(Map.of(List.of(Link.LOBBY), new FakeRoom()));

  FakeRoom room(String member, String name) {
    Rules.checkRoomName(name);
    List<String> key =
        Rules.isPrivate(name)
            ? Stream.of(member, nameOf(name.substring(1))).sorted().toList()
            : List.of(name);
    return rooms.computeIfAbsent(key, unused -> new FakeRoom());
  }

  SuspectPage suspects(String source) {
    if (stillChecking.contains(source)) {
      throw new RoomException(
          RoomException.Reason.TRY_LATER,
          "The presenter is still checking the dataset. Try again later.");
    }
    return suspects.getOrDefault(source, new SuspectPage(List.of(), false));
  }

  Collection<FakeRoom> rooms() {
    return rooms.values();
  }

  List<RoomSummary> roomsOf(String member) {
    List<RoomSummary> seen = new ArrayList<>();
    rooms.forEach(
        (key, room) -> {
          if (key.size() == 1) {
            seen.add(new RoomSummary(key.get(0), room.last()));
          } else if (key.contains(member) && room.last() > 0) {
            seen.add(new RoomSummary("@" + key.get(1 - key.indexOf(member)), room.last()));
          }
        });
    return List.copyOf(seen);
  }

  private String nameOf(String written) {
    return members.stream()
        .map(FakeRoomService::member)
        .filter(name -> Rules.nameKey(name).equals(Rules.nameKey(written)))
        .findFirst()
        .orElseThrow(() -> RoomException.refused("No member is called " + written + "."));
  }
}
