package dev.footlight.dataset.internal.cootes;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Mesh;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.files.FileFinder;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Place;
import dev.footlight.dataset.internal.files.Wanted;
import dev.footlight.dataset.internal.pts.PtsFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Cootes model or a VXL list. They differ in the key of their list, and little else. */
public final class CootesFormat implements Format {
  private final String id;
  private final String title;
  private final Set<String> extensions;
  private final String listKey;
  private final Pattern list;

  private CootesFormat(String id, String title, Set<String> extensions, String listKey) {
    this.id = id;
    this.title = title;
    this.extensions = extensions;
    this.listKey = listKey;
    this.list =
        Pattern.compile(
            "(?i)(?<![^\\s}])" + listKey + "[ \\t]*+:\\s*+(?://[^\\r\\n]*+\\s*+){0,50}+\\{");
  }

  public static Format model() {
    return new CootesFormat("cootes", "Cootes .smd", Set.of("smd"), "training_set");
  }

  public static Format list() {
    return new CootesFormat("vxl", "VXL list", Set.of("params", "txt"), "images");
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Set<String> extensions() {
    return extensions;
  }

  @Override
  public Set<String> refersTo() {
    return Set.of("pts");
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.has(list);
  }

  @Override
  public List<Sample> read(Reading all, List<Path> files) {
    SourceFile model = all.file(files.get(0));
    List<Block.Entry> entries = Block.of(model).entries(model);
    List<ImageList.Pair> pairs =
        Block.find(entries, listKey)
            .map(entry -> ImageList.read(model, entry.block()))
            .orElse(List.of());
    String imageFolder = Block.value(entries, "image_dir");
    String pointsFolder = Block.value(entries, "points_dir");
    int origin = PtsFile.origin(all, 0);
    Mesh mesh = readMesh(model, entries);
    AtomicBoolean meshReady = new AtomicBoolean();
    List<Wanted> wanted =
        pairs.stream()
            .map(
                pair ->
                    Wanted.at(FilePaths.join(pointsFolder, pair.points())).listedIn(model.path()))
            .toList();
    List<Place> places = all.finder().find(wanted);
    places.stream().map(Place::folder).filter(Objects::nonNull).forEach(all.finder()::addOwnFolder);
    List<Sample> samples =
        all.each(
            pairs,
            (reading, pair, index) -> {
              SourceFile listing = reading.file(model.path()).forFrame(index);
              Sample sample =
                  listing.sample(pair.line()).image(FilePaths.join(imageFolder, pair.image()));
              readPoints(sample, places.get(index), listing, pair.line(), origin);
              return meshReady.get() ? withMesh(sample, mesh) : sample;
            });
    if (!mesh.hasTriangles()) {
      List<int[]> made =
          MeanMesh.of(samples.stream().flatMap(sample -> sample.shapes(0, 0).stream()).toList());
      made.forEach(mesh::addMade);
      if (!made.isEmpty()) {
        all.note("No triangles are given, so these are a Delaunay mesh of the mean shape.");
      }
    }
    // The mean needs every shape first. A frame that is read again later finds the mesh ready.
    meshReady.set(true);
    return samples.stream().map(sample -> withMesh(sample, mesh)).toList();
  }

  private static void readPoints(
      Sample sample, Place place, SourceFile listing, int line, int origin) {
    Path found = place.file();
    if (found == null) {
      listing.problem(line, place.problem("The points file"));
      return;
    }
    PtsFile.read(listing.reading().file(found).forFrame(listing.frame()), origin, sample);
  }

  private static Sample withMesh(Sample sample, Mesh mesh) {
    return sample.shapes(
        sample.shapes(0, 0).stream()
            .map(shape -> mesh.applyTo(shape.toBuilder(), shape.size()).build())
            .toList());
  }

  private static Mesh readMesh(SourceFile model, List<Block.Entry> entries) {
    Mesh mesh = new Mesh();
    companion(model, entries, "tri_file", ".tri")
        .ifPresent(file -> MeshFiles.readTriangles(file, mesh));
    companion(model, entries, "parts_file", ".parts")
        .ifPresent(file -> MeshFiles.readParts(file, mesh));
    companion(model, entries, "curves_path", ".crvs")
        .ifPresent(file -> MeshFiles.readCurves(file, mesh));
    return mesh;
  }

  /**
   * The file that the key names, else the one named after the model. Only a named one is missed.
   */
  private static Optional<SourceFile> companion(
      SourceFile model, List<Block.Entry> entries, String key, String extension) {
    FileFinder finder = model.reading().finder();
    String folder = Block.value(entries, "model_dir");
    String modelName = Block.value(entries, "model_name") + extension;
    Optional<Path> byModelName =
        Stream.of(FilePaths.join(folder, modelName), modelName)
            .flatMap(name -> finder.resolve(model.reading().folder(), name).stream())
            .findFirst();
    Optional<Block.Entry> named =
        Block.find(entries, key)
            .filter(entry -> !entry.value().isEmpty() && !entry.value().equals("-"));
    if (named.isEmpty()) {
      return byModelName.map(model.reading()::file);
    }
    String name = named.get().value();
    boolean whole = key.endsWith("_path") || name.toLowerCase(Locale.ROOT).endsWith(extension);
    String written = FilePaths.join(folder, whole ? name : name + extension);
    Place place = finder.find(List.of(Wanted.at(written))).get(0);
    Optional<Path> file = Optional.ofNullable(place.file()).or(() -> byModelName);
    if (file.isEmpty()) {
      model.problem(named.get().line(), place.problem("The file"));
    }
    return file.map(model.reading()::file);
  }
}
