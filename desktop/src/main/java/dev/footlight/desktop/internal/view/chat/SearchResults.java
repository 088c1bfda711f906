package dev.footlight.desktop.internal.view.chat;

import static dev.footlight.desktop.internal.view.widgets.Controls.field;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.list;
import static dev.footlight.desktop.internal.view.widgets.Controls.member;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.time;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.widgets.UserTexts;
import dev.footlight.model.Message;
import dev.footlight.viewmodel.SearchViewModel;
import jakarta.inject.Inject;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The messages that a search has found. It shows only while there is a query. */
public final class SearchResults extends VBox implements JavaView<SearchViewModel> {

  private final UserTexts texts;

  @InjectViewModel private SearchViewModel search;

  @Inject
  SearchResults(UserTexts texts) {
    this.texts = texts;
  }

  public void initialize() {
    ListView<Message> hits =
        named(list(search.hits(), this::hit, search::choose), "Search results");
    getStyleClass().add("results");
    getChildren().addAll(label(search.statusProperty(), "detail", "search-status"), growing(hits));
    shownIf(search.statusProperty().isNotEmpty(), this);
  }

  /** Enter chooses the first hit, and Escape ends the search. */
  TextField queryField() {
    TextField query = styled(field("Search messages", search.queryProperty()), Styles.SMALL);
    query.setOnAction(event -> search.hits().stream().findFirst().ifPresent(search::choose));
    query.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            query.clear();
          }
        });
    return query;
  }

  private Node hit(Message message) {
    HBox head = row(member(message.from()), time(message.at()));
    VBox card = styled(new VBox(head, texts.excerpt(message.text())), "card");
    String place = search.placeOf(message);
    if (!place.isEmpty()) {
      card.getChildren().add(1, wrapped(label(place, "detail", "path")));
    }
    return card;
  }
}
