package dev.footlight.desktop.internal.view.widgets;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.utils.commands.Command;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small controls that every pane uses. Their text is never read for mnemonics. */
public final class Controls {
  private static final DateTimeFormatter TODAY = DateTimeFormatter.ofPattern("HH:mm");
  private static final DateTimeFormatter EARLIER =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH);

  private Controls() {}

  public static <N extends Node> N styled(N node, String... styles) {
    node.getStyleClass().addAll(styles);
    return node;
  }

  /** Names a control for screen readers, and for tests. */
  public static <N extends Node> N named(N node, String name) {
    node.setAccessibleText(name);
    return node;
  }

  /** The node takes no space while the condition is false. */
  public static <N extends Node> N shownIf(ObservableValue<Boolean> condition, N node) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
    return node;
  }

  /** The node takes the spare space of its row or column. */
  public static <N extends Node> N growing(N node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  public static Region spacer() {
    return growing(new Region());
  }

  public static HBox row(Node... children) {
    return styled(new HBox(children), "row");
  }

  public static Label label(String text, String... styles) {
    return styled(new Label(text), styles);
  }

  public static Label label(ObservableValue<String> text, String... styles) {
    Label label = label("", styles);
    label.textProperty().bind(text);
    return label;
  }

  public static Label wrapped(Label label) {
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** The control is never cut short to make room for its neighbours. */
  public static <R extends Region> R whole(R control) {
    control.setMinWidth(Region.USE_PREF_SIZE);
    return control;
  }

  public static Button button(String text, Runnable action, String... styles) {
    Button button = styled(new Button(text), styles);
    button.setMnemonicParsing(false);
    button.setOnAction(event -> action.run());
    return whole(button);
  }

  public static Button button(String text, Command command, String... styles) {
    Button button = button(text, command::execute, styles);
    button.disableProperty().bind(command.notExecutableProperty());
    return button;
  }

  public static Button iconButton(Ikon icon, String name, Runnable action) {
    Button button = button("", action, Styles.BUTTON_ICON, Styles.FLAT, "quiet");
    button.setGraphic(new FontIcon(icon));
    button.setTooltip(new Tooltip(name));
    return named(button, name);
  }

  public static <L extends Labeled> L withIcon(Ikon icon, L control) {
    control.setGraphic(new FontIcon(icon));
    return control;
  }

  /** Shows the control's key after its text. Having a key, it leaves the focus on the stage. */
  public static <L extends Labeled> L withKey(String key, L control) {
    control.setGraphic(whole(label(key, "key")));
    control.setContentDisplay(ContentDisplay.RIGHT);
    control.setFocusTraversable(false);
    return styled(control, "keyed");
  }

  public static <C extends Control> C explained(String help, C control) {
    control.setTooltip(new Tooltip(help));
    return control;
  }

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  public static CheckMenuItem item(String text, BooleanProperty choice) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.selectedProperty().bindBidirectional(choice);
    return item;
  }

  public static TextField field(String name, StringProperty text) {
    TextField field = named(new TextField(), name);
    field.setPromptText(name);
    field.textProperty().bindBidirectional(text);
    return field;
  }

  /** What a pane says while it has nothing to show. */
  public static VBox emptyState(Ikon icon, String title, String help) {
    VBox box =
        styled(
            new VBox(
                new FontIcon(icon),
                label(title, Styles.TEXT_BOLD),
                wrapped(label(help, Styles.TEXT_MUTED))),
            "empty-state");
    box.setPickOnBounds(false);
    return box;
  }

  /** A list whose rows are as wide as it is, and are chosen by a click or by Enter. */
  public static <T> ListView<T> list(
      ObservableList<T> items, Function<T, Node> draw, Consumer<T> choose) {
    ListView<T> list = styled(new ListView<>(items), "plain-list");
    list.setCellFactory(view -> new PlainCell<>(draw, choose));
    list.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(choose);
            event.consume();
          }
        });
    return list;
  }

  /** A member's name, in a colour that is always theirs. */
  public static Label member(String name) {
    return label(name, "member", "hue-" + Math.floorMod(name.hashCode(), 6));
  }

  public static Label time(Instant at) {
    ZonedDateTime local = at.atZone(ZoneId.systemDefault());
    return whole(
        label(
            (local.toLocalDate().equals(LocalDate.now(local.getZone())) ? TODAY : EARLIER)
                .format(local),
            "detail"));
  }

  /** A click on the chosen toggle leaves it chosen. */
  public static void keepOneSelected(ToggleGroup group) {
    group
        .selectedToggleProperty()
        .subscribe(
            (before, now) -> {
              if (now == null) {
                before.setSelected(true);
              }
            });
  }

  /** A constant's name as a word. */
  public static String title(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
