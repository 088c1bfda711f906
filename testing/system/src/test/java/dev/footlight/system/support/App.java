package dev.footlight.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.util.Modules;
import dev.footlight.cli.internal.Footlight;
import dev.footlight.cli.internal.Launch;
import dev.footlight.cli.internal.Terminal;
import dev.footlight.cli.internal.Windows;
import dev.footlight.desktop.internal.AppModule;
import dev.footlight.desktop.internal.AppWindow;
import dev.footlight.desktop.internal.FileChoosers;
import dev.footlight.desktop.internal.view.stage.StageCanvas;
import dev.footlight.model.Frame;
import dev.footlight.model.Link;
import dev.footlight.model.Point;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.viewmodel.RoomViewModel;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.robot.Robot;
import javafx.scene.text.Text;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.javafx.FontIcon;

/** The real app, started by its command line, and worked through its controls as a user would. */
public final class App implements Windows, AutoCloseable {
  public final UiScope ui;
  public final CompletableFuture<Integer> exit;
  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  private final ExecutorService executor = Executors.newCachedThreadPool();
  private final CompletableFuture<AppWindow> opened = new CompletableFuture<>();
  private final StringWriter output = new StringWriter();
  private final AppWindow window;
  private final Robot robot;

  /** The name of what had the focus in the instant that the window was shown. */
  public volatile String firstFocus;

  /** What the file choosers answer. */
  public volatile Path chosenFile;

  public App(Object... arguments) {
    Fx.start();
    ui =
        UiScheduler.builder(Platform::runLater, Platform::isFxApplicationThread)
            .onError(errors::add)
            .build();
    Thread.UncaughtExceptionHandler keep = (thread, error) -> errors.add(error);
    Fx.run(() -> Thread.currentThread().setUncaughtExceptionHandler(keep));
    var terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintWriter(output, true),
            new PrintWriter(output, true),
            false);
    var words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    exit = CompletableFuture.supplyAsync(() -> Footlight.run(terminal, this, words), executor);
    Wait.get(CompletableFuture.anyOf(opened, exit));
    assertThat(opened).as(output.toString()).isDone();
    window = opened.join();
    robot = Fx.get(Robot::new);
  }

  @Override
  public boolean hasDisplay() {
    return true;
  }

  @Override
  public void prepare() {}

  @Override
  public void open(Launch launch) throws Exception {
    ListChangeListener<Window> shown =
        change -> noteFirstFocus(change.getList().get(change.getList().size() - 1));
    Fx.run(() -> Window.getWindows().addListener(shown));
    FileChoosers choosers = (title, kind, name) -> Optional.of(chosenFile);
    var module =
        Modules.override(new AppModule(launch, ui, executor))
            .with(binder -> binder.bind(FileChoosers.class).toInstance(choosers));
    var made = AppWindow.open(launch, module).get();
    Fx.run(() -> Window.getWindows().removeListener(shown));
    opened.complete(made);
    made.closed().get();
  }

  private void noteFirstFocus(Window newest) {
    newest.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> firstFocus = focusIn(newest));
  }

  private static String focusIn(Window window) {
    return Optional.ofNullable(window.getScene().getFocusOwner())
        .map(Node::getAccessibleText)
        .orElse("");
  }

  public Link printedLink() {
    return Link.parse(
        output.toString().lines().filter(Link::looksLikeOne).findFirst().orElseThrow());
  }

  /** For the UI thread. */
  public RoomViewModel room() {
    return window.viewModel().workspaceProperty().get().room();
  }

  /** The frame last painted. */
  public Frame drawn() {
    var stage = (StageCanvas) find("Stage");
    return Fx.get(() -> stage.drawnProperty().get());
  }

  public void waitForFrame(int index) {
    Wait.until(() -> drawn() != null && drawn().index() == index);
  }

  /** The text that is on show in the nodes that match the selector. */
  public List<String> texts(String selector) {
    return Fx.get(() -> shown(selector).map(App::textIn).toList());
  }

  private static String textIn(Node node) {
    return node.lookupAll("*").stream()
        .filter(part -> part instanceof Text && !(part instanceof FontIcon))
        .map(part -> ((Text) part).getText())
        .sorted()
        .collect(Collectors.joining(" "));
  }

  public void waitForText(String selector, String text) {
    Wait.untilAsserted(() -> assertThat(texts(selector)).anyMatch(shown -> shown.contains(text)));
  }

  /** The last control on show with that accessible name or that text. */
  public Node find(String name) {
    Fx.until(() -> called(name).isPresent());
    return Fx.get(() -> called(name)).orElseThrow();
  }

  private Optional<Node> called(String name) {
    return shown("*")
        .filter(node -> name.equals(node.getAccessibleText()) || hasText(node, name))
        .max(Comparator.comparing(node -> !name.equals(node.getAccessibleText())));
  }

  private static boolean hasText(Node node, String text) {
    return node instanceof Labeled labeled && text.equals(labeled.getText());
  }

  public void click(String name) {
    var node = find(name);
    Supplier<Point2D> middle =
        () ->
            node.localToScreen(
                node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
    drag(middle, middle);
  }

  /** From one pixel of the frame to another. */
  public void dragOnStage(Point from, Point to) {
    var stage = find("Stage");
    Function<Point, Point2D> onScreen =
        pixel ->
            stage.localToScreen(
                room().viewport().toView(pixel).x(), room().viewport().toView(pixel).y());
    drag(() -> onScreen.apply(from), () -> onScreen.apply(to));
  }

  public void scroll(String name, int notches) {
    var node = find(name);
    Fx.run(() -> node.lookup(".message").fireEvent(wheel(notches)));
  }

  private static ScrollEvent wheel(int notches) {
    return new ScrollEvent(
        ScrollEvent.SCROLL,
        0,
        0,
        0,
        0,
        false,
        false,
        false,
        false,
        false,
        false,
        0,
        notches * 40,
        0,
        0,
        ScrollEvent.HorizontalTextScrollUnits.NONE,
        0,
        ScrollEvent.VerticalTextScrollUnits.NONE,
        0,
        0,
        null);
  }

  public void press(KeyCode key) {
    key(KeyEvent.KEY_PRESSED, "", key, false);
    key(KeyEvent.KEY_RELEASED, "", key, false);
  }

  public void pressShortcut(KeyCode key) {
    key(KeyEvent.KEY_PRESSED, "", key, true);
  }

  /** Types where the focus is, and presses Enter. */
  public void enter(String text) {
    text.codePoints()
        .forEach(
            character ->
                key(KeyEvent.KEY_TYPED, Character.toString(character), KeyCode.UNDEFINED, false));
    press(KeyCode.ENTER);
  }

  /** As the window's close button does. */
  public void askToClose() {
    var stage = window.stage();
    Fx.run(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
  }

  public void say(String text) {
    pressShortcut(KeyCode.M);
    enter(text);
  }

  private void key(EventType<KeyEvent> type, String character, KeyCode key, boolean shortcut) {
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    var event =
        new KeyEvent(type, character, "", key, false, shortcut && !mac, false, shortcut && mac);
    Fx.run(
        () -> {
          window.stage().requestFocus();
          window.stage().getScene().getFocusOwner().fireEvent(event);
        });
  }

  /** Each step waits for the one before, whose events the toolkit has queued. */
  private void drag(Supplier<Point2D> from, Supplier<Point2D> to) {
    Fx.run(
        () -> {
          window.stage().toFront();
          window.stage().requestFocus();
        });
    Fx.run(
        () -> {
          layOut();
          robot.mouseMove(from.get());
        });
    var end = Fx.get(to);
    Fx.run(() -> robot.mousePress(MouseButton.PRIMARY));
    Fx.run(() -> robot.mouseMove(end));
    Fx.run(() -> robot.mouseRelease(MouseButton.PRIMARY));
    Fx.run(() -> {});
  }

  private void layOut() {
    window.stage().getScene().getRoot().applyCss();
    window.stage().getScene().getRoot().layout();
  }

  private Stream<Node> shown(String selector) {
    layOut();
    return window.stage().getScene().getRoot().lookupAll(selector).stream()
        .filter(
            node ->
                Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
  }

  @Override
  public void close() {
    Fx.run(window.stage()::close);
    assertThat(Wait.get(exit)).isZero();
    // On its own thread, so that no task is under way when the executor stops.
    Fx.run(ui::close);
    executor.shutdown();
    Wait.until(executor::isTerminated);
    assertThat(errors).isEmpty();
  }
}
