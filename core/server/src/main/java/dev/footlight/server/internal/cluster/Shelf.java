package dev.footlight.server.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Hashes;
import io.nats.client.Connection;
import io.nats.client.JetStream;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.JetStreamOptions;
import io.nats.client.ObjectStore;
import io.nats.client.ObjectStoreOptions;
import io.nats.client.PublishOptions;
import io.nats.client.api.MessageInfo;
import io.nats.client.api.ObjectStoreConfiguration;
import io.nats.client.api.StorageType;
import io.nats.client.api.StreamConfiguration;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What JetStream keeps: the log, and the objects that are too large for it. Calls block.
 *
 * <p>The log is read by sequence number, with no consumer: in NATS 2.9 one can hang for good after
 * a failover.
 */
final class Shelf implements AutoCloseable {
  /** NATS answered, but does not have what it once had. */
  static final class Lost extends IOException {
    private static final long serialVersionUID = 1L;

    Lost(String what) {
      super(
          "NATS has lost "
              + what
              + "; stop every node, empty JetStream, run 'footlight migrate' on the data folder"
              + " that has applied the most, and start the other nodes on new folders");
    }
  }

  /** A record of the log, and what tells it from any other that had its number. */
  record Stored(byte[] bytes, String mark) {}

  private interface Call<T> {
    T run()
        throws IOException, JetStreamApiException, InterruptedException, NoSuchAlgorithmException;
  }

  private static final Logger LOG = LoggerFactory.getLogger(Shelf.class);
  private static final String STREAM = "FOOTLIGHT";
  private static final String SUBJECT = "footlight.log";
  private static final String BUCKET = "footlight";
  private static final int NO_PEERS = 10005;
  private static final int NO_MESSAGE = 10037;
  private static final int NO_STREAM = 10059;
  private static final JetStreamOptions QUICK =
      JetStreamOptions.builder().requestTimeout(Duration.ofSeconds(2)).build();
  private static final ObjectStoreOptions PATIENT =
      ObjectStoreOptions.builder().jsRequestTimeout(Duration.ofSeconds(10)).build();

  final Connection nats;
  private final JetStream writing;
  private final JetStreamManagement reading;

  Shelf(NatsAccess access) throws IOException {
    nats = access.connect();
    writing = nats.jetStream(QUICK);
    reading = nats.jetStreamManagement(QUICK);
    if (!nats.getServerInfo().isJetStreamAvailable()) {
      close();
      throw new IOException(
          "NATS at " + access + " has JetStream switched off; start it with -js.");
    }
  }

  /** Makes the stream and the object store, unless they are there. */
  void setUp() throws IOException {
    String cluster = nats.getServerInfo().getCluster();
    call(
        () -> {
          try {
            return create(cluster == null || cluster.isEmpty() ? 1 : 3);
          } catch (JetStreamApiException e) {
            if (e.getApiErrorCode() != NO_PEERS && e.getApiErrorCode() != 10023) {
              throw e;
            }
            boolean made = create(2);
            LOG.warn(
                "Fewer than three NATS servers are up, so the log has two replicas and needs"
                    + " both.");
            return made;
          }
        });
  }

  private boolean create(int replicas) throws IOException, JetStreamApiException {
    List<String> streams = reading.getStreamNames();
    if (!streams.contains("OBJ_" + BUCKET)) {
      nats.objectStoreManagement(PATIENT)
          .create(
              ObjectStoreConfiguration.builder(BUCKET)
                  .storageType(StorageType.File)
                  .replicas(replicas)
                  .build());
    }
    if (!streams.contains(STREAM)) {
      reading.addStream(
          StreamConfiguration.builder()
              .name(STREAM)
              .subjects(SUBJECT)
              .storageType(StorageType.File)
              .replicas(replicas)
              .denyDelete(true)
              .denyPurge(true)
              .build());
    }
    return true;
  }

  /** Returns the sequence number. NATS drops a second batch with that id for two minutes. */
  long append(String id, byte[] batch) throws IOException {
    return call(
        () ->
            writing
                .publish(SUBJECT, batch, PublishOptions.builder().messageId(id).build())
                .getSeqno());
  }

  Optional<Stored> read(long seq) throws IOException {
    return call(
        () -> {
          try {
            return Optional.of(stored(seq, reading.getMessage(STREAM, seq)));
          } catch (JetStreamApiException e) {
            if (e.getApiErrorCode() == NO_MESSAGE || e.getApiErrorCode() == NO_STREAM) {
              return Optional.empty();
            }
            throw e;
          }
        });
  }

  /**
   * A batch that is sent again has the same bytes, but not the same time. The first record's mark
   * is the cluster's id.
   */
  private static Stored stored(long seq, MessageInfo record) {
    byte[] bytes = requireNonNull(record.getData());
    if (seq == 1) {
      return new Stored(bytes, Hashes.id(bytes));
    }
    String time = requireNonNull(record.getTime()).toInstant().toString();
    return new Stored(bytes, Hashes.id(bytes, time.getBytes(UTF_8)));
  }

  /** Returns the name, which is the content's hash, so that a frame with many pins is kept once. */
  String put(byte[] content) throws IOException {
    String name = Hashes.id(content);
    if (!isWhole(name)) {
      put(name, new ByteArrayInputStream(content));
    }
    return name;
  }

  /** An upload that a failover cut short can leave a name with no content. */
  private boolean isWhole(String name) {
    try {
      get(name, OutputStream.nullOutputStream());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  void put(String name, InputStream content) throws IOException {
    call(() -> objects().put(name, content));
  }

  void get(String name, OutputStream content) throws IOException {
    if (!has(name)) {
      throw new Lost("an object that the log names");
    }
    call(() -> objects().get(name, content));
  }

  private boolean has(String name) throws IOException {
    return call(() -> objects().getInfo(name) != null);
  }

  private ObjectStore objects() throws IOException {
    return nats.objectStore(BUCKET, PATIENT);
  }

  private static <T> T call(Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (InterruptedException e) {
      throw NatsAccess.interrupted();
    } catch (JetStreamApiException | NoSuchAlgorithmException | RuntimeException e) {
      throw new IOException(Failures.describe(e), e);
    }
  }

  @Override
  public void close() {
    NatsAccess.close(nats);
  }
}
