package dev.footlight.server.internal.cluster;

import dev.footlight.model.Message;
import dev.footlight.model.internal.Carry;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.protocol.internal.MsgPack;
import dev.footlight.protocol.internal.StepValues;
import dev.footlight.server.internal.store.Entry;
import dev.footlight.server.internal.store.Replica;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The records of the stream, as MessagePack. This is stored data: a change needs a new format
 * number.
 */
final class Batches {
  private static final int FORMAT = 2;
  // A batch with no step is written in the first format, so that nodes can be upgraded one by one.
  private static final int FORMAT_WITHOUT_STEPS = 1;

  private final ObjectBucket objects;

  Batches(ObjectBucket objects) {
    this.objects = objects;
  }

  static byte[] start(String database) {
    return MsgPack.write(Fields.object("format", FORMAT, "start", database));
  }

  static String startName(byte[] record) throws IOException {
    return open(record).text("start");
  }

  /** Puts the batch's images in the object store first. */
  byte[] write(Replica.Batch batch) throws IOException {
    List<Object> entries = new ArrayList<>();
    for (Entry entry : batch.entries()) {
      entries.add(write(entry));
    }
    return MsgPack.write(
        Fields.object(
            "format",
            batch.entries().stream().anyMatch(Batches::isOfSteps) ? FORMAT : FORMAT_WITHOUT_STEPS,
            "writer",
            batch.writer(),
            "number",
            batch.number(),
            "space",
            batch.mostImageBytes(),
            "entries",
            entries));
  }

  /** A start that came too late reads as a batch of nothing. */
  Replica.Batch read(byte[] record) throws IOException {
    Fields batch = open(record);
    List<Entry> entries = new ArrayList<>();
    for (Fields entry : batch.objects("entries")) {
      entries.add(read(entry));
    }
    return new Replica.Batch(
        batch.text("writer"), batch.whole("number", 0), batch.whole("space", 0), entries);
  }

  private static Fields open(byte[] record) throws IOException {
    Fields fields = MsgPack.readObject(record);
    if (fields.whole("format", 0) > FORMAT) {
      throw new IOException("a newer Footlight has written to the log; upgrade this node");
    }
    return fields;
  }

  private static boolean isOfSteps(Entry entry) {
    return entry instanceof Entry.AddStep || entry instanceof Entry.CarrySteps;
  }

  private static Object writeStep(Entry.AddStep add) {
    Object step = StepValues.write("", add.step());
    return Fields.object(
        "do",
        "step",
        "room",
        add.room(),
        "member",
        Long.toString(add.member()),
        "step",
        step,
        "follows",
        add.follows());
  }

  /** Its indices may be too many for a record. */
  private Object writeCarry(String room, Carry carry) throws IOException {
    String indices = objects.put(MsgPack.write(Map.of("indices", StepValues.writeIndices(carry))));
    return Fields.object(
        "do", "carry", "room", room, "from", carry.from(), "to", carry.to(), "object", indices);
  }

  private Carry readCarry(Fields from) throws IOException {
    Object indices = MsgPack.readObject(object(from)).get("indices");
    return StepValues.readCarry(from.text("from"), from.text("to"), indices);
  }

  private Object write(Entry entry) throws IOException {
    if (entry instanceof Entry.AddStep add) {
      return writeStep(add);
    }
    if (entry instanceof Entry.CarrySteps carry) {
      return writeCarry(carry.room(), carry.carry());
    }
    if (entry instanceof Entry.Publish publish) {
      Entry.Kept kept = publish.kept();
      Map<String, Object> options = new HashMap<>(MessageValues.options(publish.draft()));
      options.remove("frame");
      return Fields.object(
          "do",
          "publish",
          "room",
          publish.room(),
          "by",
          write(publish.sender()),
          "at",
          publish.at().toEpochMilli(),
          "text",
          publish.draft().text(),
          "options",
          options,
          "kept",
          kept == null
              ? null
              : Fields.object(
                  "name",
                  kept.frameName(),
                  "path",
                  kept.framePath(),
                  "point",
                  kept.pointName(),
                  "object",
                  objects.put(kept.encoded())));
    }
    if (entry instanceof Entry.Act act) {
      return Fields.object(
          "do",
          "act",
          "room",
          act.room(),
          "by",
          write(act.sender()),
          "at",
          act.at().toEpochMilli(),
          "id",
          act.id(),
          "kind",
          act.kind().name(),
          "seq",
          act.seq());
    }
    if (entry instanceof Entry.OpenRoom open) {
      return Fields.object(
          "do", "open", "room", open.room(), "member", Long.toString(open.creator()));
    }
    if (entry instanceof Entry.AddPicture add) {
      return Fields.object(
          "do",
          "picture",
          "room",
          add.room(),
          "at",
          add.at().toEpochMilli(),
          "picture",
          MessageValues.write(add.picture()),
          "object",
          objects.put(add.image()));
    }
    if (entry instanceof Entry.Join join) {
      return Fields.object(
          "do", "join", "name", join.name(), "hash", join.tokenHash(), "host", join.host());
    }
    if (entry instanceof Entry.MakeHost host) {
      return Fields.object("do", "host", "member", Long.toString(host.member()));
    }
    if (entry instanceof Entry.ReplaceToken token) {
      return Fields.object(
          "do", "token", "member", Long.toString(token.member()), "hash", token.tokenHash());
    }
    if (entry instanceof Entry.Revoke revoke) {
      return Fields.object(
          "do", "revoke", "member", Long.toString(revoke.member()), "invite", revoke.invite());
    }
    return Fields.object("do", "invite", "invite", ((Entry.ReplaceInvite) entry).invite());
  }

  private Entry read(Fields from) throws IOException {
    String room = from.text("room");
    Instant at = Instant.ofEpochMilli(from.whole("at", 0));
    return switch (from.text("do")) {
      case "publish" ->
          new Entry.Publish(
              room,
              readSender(from.fields("by")),
              at,
              MessageValues.readDraft(from.text("text"), from.fields("options")),
              from.has("kept") ? readKept(from.fields("kept")) : null);
      case "act" ->
          new Entry.Act(
              room,
              readSender(from.fields("by")),
              at,
              from.text("id"),
              Message.Kind.valueOf(from.text("kind")),
              from.whole("seq", 0));
      case "step" ->
          new Entry.AddStep(
              room, member(from), StepValues.read(from.fields("step")), from.text("follows"));
      case "carry" -> new Entry.CarrySteps(room, readCarry(from));
      case "open" -> new Entry.OpenRoom(room, member(from));
      case "picture" ->
          new Entry.AddPicture(
              room, at, MessageValues.readPicture(from.fields("picture")), object(from));
      case "join" -> new Entry.Join(from.text("name"), from.text("hash"), from.flag("host"));
      case "host" -> new Entry.MakeHost(member(from));
      case "token" -> new Entry.ReplaceToken(member(from), from.text("hash"));
      case "revoke" -> new Entry.Revoke(member(from), from.text("invite"));
      case "invite" -> new Entry.ReplaceInvite(from.text("invite"));
      default ->
          throw new IOException("the log holds an entry of an unknown kind; upgrade this node");
    };
  }

  /** Ids are text, because a guest's is negative. */
  static Object write(Entry.Sender sender) {
    return Fields.object(
        "member", Long.toString(sender.id()), "name", sender.name(), "host", sender.host());
  }

  static Entry.Sender readSender(Fields from) {
    return new Entry.Sender(member(from), from.text("name"), from.flag("host"));
  }

  private static long member(Fields from) {
    return Long.parseLong(from.text("member"));
  }

  private Entry.Kept readKept(Fields from) throws IOException {
    return new Entry.Kept(from.text("name"), from.text("path"), from.text("point"), object(from));
  }

  private byte[] object(Fields from) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    objects.get(from.text("object"), content);
    return content.toByteArray();
  }
}
