package dev.footlight.dataset.internal.deeplabcut;

import static java.util.Objects.requireNonNull;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table of numbers that pandas stored in an HDF5 file, in its fixed or its table layout. */
final class PandasFrame {
  private static final int LARGEST = 256 << 20;

  /**
   * One column.
   *
   * @param names its scorer, individual if any, body part and coordinate
   * @param places the byte at which each row's number is, if that is a plain double; else -1
   */
  record Column(List<String> names, IntToDoubleFunction values, IntToLongFunction places) {}

  final List<String> rows;
  final List<Column> columns = new ArrayList<>();
  private final ByteBuffer bytes;

  /** In memory, since a mapped file could not be replaced on Windows. */
  static PandasFrame read(Path file) throws IOException {
    if (Files.size(file) > LARGEST) {
      throw new IOException("An .h5 file is limited to 256 MB.");
    }
    byte[] bytes = Files.readAllBytes(file);
    try (HdfFile hdf = HdfFile.fromBytes(bytes)) {
      for (Node node : hdf) {
        if (!node.isLink()
            && node instanceof Group group
            && group.getAttribute("pandas_type") != null) {
          return new PandasFrame(group, bytes);
        }
      }
      throw new IOException("It holds no table of pandas.");
    } catch (RuntimeException | StackOverflowError e) {
      // jHDF reports damage with many kinds of exception.
      throw new IOException("It is damaged, or holds something other than numbers.", e);
    }
  }

  private PandasFrame(Group group, byte[] bytes) throws IOException {
    this.bytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (group.getChildren().containsKey("table")) {
      Dataset table = dataset(group, "table");
      Map<?, ?> data = (Map<?, ?>) table.getData();
      rows = texts(requireNonNull(data.get("index")), table, memberOf(table, "index"));
      for (int block = 0; data.containsKey("values_block_" + block); block++) {
        addTableBlock(
            table, "values_block_" + block, requireNonNull(data.get("values_block_" + block)));
      }
      return;
    }
    rows = index(group, "axis1").stream().map(parts -> String.join("/", parts)).toList();
    for (int block = 0;
        !rows.isEmpty() && group.getChildren().containsKey("block" + block + "_values");
        block++) {
      addFixedBlock(
          dataset(group, "block" + block + "_values"), index(group, "block" + block + "_items"));
    }
    List<List<String>> order = index(group, "axis0");
    columns.sort(Comparator.comparing(column -> order.indexOf(column.names())));
  }

  private void addFixedBlock(Dataset block, List<List<String>> names) {
    Object values = block.getData();
    long start = block instanceof ContiguousDataset plain ? plain.getDataAddress() : -1;
    for (int i = 0; i < names.size(); i++) {
      long column = i;
      add(
          names.get(i),
          values,
          i,
          row -> start < 0 ? -1 : start + Double.BYTES * (row * (long) names.size() + column));
    }
  }

  private void addTableBlock(Dataset table, String block, Object values) throws IOException {
    ByteBuffer pickle = requireNonNull(table.getAttribute(block + "_kind")).getBuffer();
    List<List<String>> names =
        TextPickle.tuples(
            StandardCharsets.ISO_8859_1.decode(pickle.duplicate().rewind()).toString());
    long[] starts = rowStarts(table);
    for (int i = 0; i < names.size(); i++) {
      long inRow = memberOf(table, block).getOffset() + (long) Double.BYTES * i;
      add(names.get(i), values, i, row -> starts.length == 0 ? -1 : starts[row] + inRow);
    }
  }

  /** Empty if the table is compressed. jHDF keeps its chunks' addresses to itself. */
  private long[] rowStarts(Dataset table) {
    if (!(table instanceof ChunkedDatasetBase chunked)
        || !table.getFilters().isEmpty()
        || rows.isEmpty()) {
      return new long[0];
    }
    long[] starts = new long[rows.size()];
    try {
      Method lookup = ChunkedDatasetBase.class.getDeclaredMethod("getChunkLookup");
      lookup.setAccessible(true);
      for (Object value : ((Map<?, ?>) lookup.invoke(chunked)).values()) {
        Chunk chunk = (Chunk) value;
        int first = (int) chunk.getChunkOffset()[0];
        for (int i = 0; i < Math.min(chunked.getChunkDimensions()[0], starts.length - first); i++) {
          starts[first + i] = chunk.getAddress() + (long) table.getDataType().getSize() * i;
        }
      }
      return starts;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This version of jHDF does not say where chunks are.", e);
    }
  }

  private void add(List<String> names, Object block, int column, IntToLongFunction places) {
    double[] values =
        IntStream.range(0, rows.size())
            .mapToDouble(row -> Array.getDouble(Array.get(block, row), column))
            .toArray();
    boolean doubles = rows.isEmpty() || Array.get(block, 0) instanceof double[];
    columns.add(
        new Column(
            names,
            row -> values[row],
            row -> doubles ? checked(places.applyAsLong(row), values[row]) : -1));
  }

  /** A place counts only if the number is really there. */
  private long checked(long place, double value) {
    boolean inside = place >= 0 && place <= bytes.limit() - Double.BYTES;
    return inside && Double.compare(bytes.getDouble((int) place), value) == 0 ? place : -1;
  }

  /** Each entry's name at each level. A level lists its distinct names, and has a code an entry. */
  private static List<List<String>> index(Group group, String axis) throws IOException {
    if (group.getChildren().containsKey(axis)) {
      return texts(dataset(group, axis)).stream().map(List::of).toList();
    }
    List<List<String>> entries = new ArrayList<>();
    for (int level = 0; group.getChildren().containsKey(axis + "_level" + level); level++) {
      List<String> names = texts(dataset(group, axis + "_level" + level));
      List<String> codes = texts(dataset(group, axis + "_label" + level));
      for (int i = 0; i < codes.size(); i++) {
        if (level == 0) {
          entries.add(new ArrayList<>());
        }
        entries.get(i).add(names.get(Integer.parseInt(codes.get(i))));
      }
    }
    return entries;
  }

  private static List<String> texts(Dataset list) {
    // pandas stores an empty list as one item, and says its true shape apart.
    Attribute empty = list.getAttribute("shape");
    return empty != null ? List.of() : texts(list.getData(), list, null);
  }

  /** The file declares ASCII and holds UTF-8, so text is taken from the bytes. */
  private static List<String> texts(
      Object values, Dataset from, @Nullable CompoundDataMember member) {
    IntStream all = IntStream.range(0, Array.getLength(values));
    if (!(values instanceof String[])) {
      return all.mapToObj(i -> String.valueOf(Array.get(values, i))).toList();
    }
    ByteBuffer raw = ((DatasetBase) from).getDataBuffer();
    int stride = from.getDataType().getSize();
    int offset = member == null ? 0 : member.getOffset();
    int length = member == null ? stride : member.getDataType().getSize();
    return all.mapToObj(
            i ->
                StandardCharsets.UTF_8
                    .decode(raw.slice(i * stride + offset, length))
                    .toString()
                    .replace("\0", ""))
        .toList();
  }

  private static CompoundDataMember memberOf(Dataset table, String name) {
    return ((CompoundDataType) table.getDataType())
        .getMembers().stream()
            .filter(member -> member.getName().equals(name))
            .findFirst()
            .orElseThrow();
  }

  private static Dataset dataset(Group group, String name) throws IOException {
    if (group.getChild(name) instanceof Dataset found
        && !found.isVariableLength()
        && found.getSizeInBytes() <= LARGEST) {
      return found;
    }
    throw new IOException("Its " + name + " is not a plain list, or is too large.");
  }
}
