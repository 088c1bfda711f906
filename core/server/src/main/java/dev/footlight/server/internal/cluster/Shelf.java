package dev.footlight.server.internal.cluster;

import static io.nats.client.api.MessageGetRequest.forSequence;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Hashes;
import io.nats.client.Connection;
import io.nats.client.JetStream;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.ObjectStoreOptions;
import io.nats.client.PublishOptions;
import io.nats.client.api.ObjectStoreConfiguration;
import io.nats.client.api.StorageType;
import io.nats.client.api.StreamConfiguration;
import java.io.IOException;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What JetStream keeps: the log, and the objects that are too large for it. Calls block. */
final class Shelf implements AutoCloseable {
  /** NATS does not have what it once had, and that is beyond doubt. */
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

  interface Call<T> {
    T run()
        throws IOException, JetStreamApiException, InterruptedException, NoSuchAlgorithmException;
  }

  private static final Logger LOG = LoggerFactory.getLogger(Shelf.class);
  private static final String STREAM = "FOOTLIGHT";
  private static final String SUBJECT = "footlight.log";
  private static final int NO_PEERS = 10005;
  private static final ObjectStoreOptions PATIENT =
      ObjectStoreOptions.builder().jsRequestTimeout(Duration.ofSeconds(10)).build();

  final Connection nats;
  final ObjectBucket objects;
  private final Leaders leaders;
  private final JetStream writing;
  private final JetStreamManagement reading;

  Shelf(NatsAccess access) throws IOException {
    nats = access.connect();
    writing = nats.jetStream(Leaders.QUICK);
    reading = nats.jetStreamManagement(Leaders.QUICK);
    leaders = new Leaders(nats);
    objects = new ObjectBucket(nats, leaders);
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
    if (!streams.contains(ObjectBucket.STREAM)) {
      nats.objectStoreManagement(PATIENT)
          .create(
              ObjectStoreConfiguration.builder(ObjectBucket.NAME)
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
    return leaders.ask(STREAM, forSequence(seq)).map(record -> stored(seq, record));
  }

  /** Reads a record that should be there, and finds none only if it is lost. */
  Optional<Stored> insistOn(long seq) throws IOException {
    return leaders.insist(STREAM, forSequence(seq)).map(record -> stored(seq, record));
  }

  /**
   * A batch that is sent again has the same bytes, but not the same time. The first record's mark
   * is the cluster's id.
   */
  private static Stored stored(long seq, Leaders.Found record) {
    byte[] bytes = record.bytes();
    if (seq == 1) {
      return new Stored(bytes, Hashes.id(bytes));
    }
    String time = Instant.parse(record.time()).toString();
    return new Stored(bytes, Hashes.id(bytes, time.getBytes(UTF_8)));
  }

  static <T> T call(Call<T> call) throws IOException {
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
