package dev.footlight.server.internal.cluster;

import static io.nats.client.api.MessageGetRequest.lastForSubject;
import static io.nats.client.api.MessageGetRequest.nextForSubject;

import dev.footlight.model.internal.Hashes;
import dev.footlight.protocol.internal.Json;
import io.nats.client.Connection;
import io.nats.client.JetStream;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.NUID;
import io.nats.client.PurgeOptions;
import io.nats.client.api.MessageGetRequest;
import io.nats.client.api.ObjectInfo;
import io.nats.client.support.Digester;
import io.nats.client.support.NatsObjectStoreUtil;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What is too large for the log, in a NATS object store: chunks under one subject, and then a
 * message that names them. It is read through {@link Leaders}. Calls block.
 */
final class ObjectBucket {
  static final String NAME = "footlight";
  static final String STREAM = NatsObjectStoreUtil.toStreamName(NAME);

  /** The message that names an object's chunks. */
  private record Info(String id, long chunks, String digest) {}

  private interface Reading {
    Optional<Leaders.Found> find(String stream, MessageGetRequest request) throws IOException;
  }

  private static final Logger LOG = LoggerFactory.getLogger(ObjectBucket.class);
  private static final int CHUNK_BYTES = NatsObjectStoreUtil.DEFAULT_CHUNK_SIZE;
  private static final int CHUNKS_AT_ONCE = 16;

  private final Leaders leaders;
  private final JetStream writing;
  private final JetStreamManagement streams;

  ObjectBucket(Connection nats, Leaders leaders) throws IOException {
    this.leaders = leaders;
    writing = nats.jetStream(Leaders.QUICK);
    streams = nats.jetStreamManagement(Leaders.QUICK);
  }

  /** Returns the name, which is the content's hash, so that a frame with many pins is kept once. */
  String put(byte[] content) throws IOException {
    String name = Hashes.id(content);
    // A failover in an older node's upload can leave a name with no content.
    Optional<Info> known = info(name, leaders::ask);
    if (known.isEmpty() || !isWhole(known.get())) {
      put(name, new ByteArrayInputStream(content));
    }
    return name;
  }

  private boolean isWhole(Info info) throws IOException {
    return copy(info, OutputStream.nullOutputStream(), leaders::ask)
        .filter(info.digest()::equals)
        .isPresent();
  }

  /** Chunks that had that name before are left, since another node may be reading them. */
  void put(String name, InputStream content) throws IOException {
    String id = NUID.nextGlobal();
    Digester digest = Shelf.call(Digester::new);
    long size = 0;
    long chunks = 0;
    try {
      byte[] chunk = content.readNBytes(CHUNK_BYTES);
      for (; chunk.length > 0; chunk = content.readNBytes(CHUNK_BYTES)) {
        publishChunk(id, chunk);
        digest.update(chunk);
        size += chunk.length;
        chunks++;
      }
    } catch (IOException e) {
      if (chunks > 0) {
        dropChunks(id);
      }
      throw e;
    }
    ObjectInfo.Builder info = ObjectInfo.builder(NAME, name).nuid(id).chunkSize(CHUNK_BYTES);
    byte[] json =
        info.size(size).chunks(chunks).digest(digest.getDigestEntry()).build().serialize();
    Shelf.call(() -> writing.publish(infoOf(name), NatsObjectStoreUtil.getMetaHeaders(), json));
  }

  private void publishChunk(String id, byte[] chunk) throws IOException {
    Shelf.call(() -> writing.publish(chunksOf(id), chunk));
  }

  private void dropChunks(String id) {
    try {
      streams.purgeStream(STREAM, PurgeOptions.subject(chunksOf(id)));
    } catch (IOException | JetStreamApiException | RuntimeException e) {
      LOG.debug("The chunks of an upload that failed stay in NATS.", e);
    }
  }

  void get(String name, OutputStream content) throws IOException {
    Info info = info(name, leaders::insist).orElseThrow(ObjectBucket::lost);
    Optional<String> digest = copy(info, content, leaders::insist);
    // An older node drops the chunks of an object that it uploads again.
    if (digest.isEmpty() && info(name, leaders::ask).equals(Optional.of(info))) {
      throw lost();
    }
    if (!digest.equals(Optional.of(info.digest()))) {
      throw new IOException("an object did not arrive as it was stored");
    }
  }

  private static Shelf.Lost lost() {
    return new Shelf.Lost("an object that the log names");
  }

  private static Optional<Info> info(String name, Reading reading) throws IOException {
    return reading
        .find(STREAM, lastForSubject(infoOf(name)))
        .map(found -> Json.readObject(found.bytes()))
        .map(json -> new Info(json.text("nuid"), json.whole("chunks", 0), json.text("digest")));
  }

  /** Returns the content's digest, or nothing if a chunk is missing. */
  private Optional<String> copy(Info info, OutputStream content, Reading reading)
      throws IOException {
    String subject = chunksOf(info.id());
    Digester digest = Shelf.call(Digester::new);
    long left = info.chunks();
    long seq = 0;
    while (left > 0) {
      List<Leaders.Found> chunks = chunksAfter(seq, subject, left, reading);
      if (chunks.isEmpty()) {
        return Optional.empty();
      }
      for (Leaders.Found chunk : chunks) {
        digest.update(chunk.bytes());
        content.write(chunk.bytes());
        seq = chunk.seq();
        left--;
      }
    }
    return Optional.of(digest.getDigestEntry());
  }

  /** Chunks mostly follow one another. Where another upload came between, one is found twice. */
  private List<Leaders.Found> chunksAfter(long seq, String subject, long left, Reading reading)
      throws IOException {
    List<MessageGetRequest> requests =
        LongStream.rangeClosed(1, seq == 0 ? 0 : Math.min(left, CHUNKS_AT_ONCE))
            .mapToObj(ahead -> nextForSubject(seq + ahead, subject))
            .toList();
    Map<Long, Leaders.Found> found = new TreeMap<>();
    leaders.askAhead(STREAM, requests).forEach(chunk -> found.put(chunk.seq(), chunk));
    return found.isEmpty()
        ? reading.find(STREAM, nextForSubject(seq + 1, subject)).stream().toList()
        : List.copyOf(found.values());
  }

  private static String infoOf(String name) {
    return NatsObjectStoreUtil.toMetaPrefix(NAME) + NatsObjectStoreUtil.encodeForSubject(name);
  }

  private static String chunksOf(String id) {
    return NatsObjectStoreUtil.toChunkPrefix(NAME) + id;
  }
}
