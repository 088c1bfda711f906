package dev.footlight.examples.swing;

import dev.footlight.viewmodel.ChatRow;
import dev.footlight.viewmodel.RoomViewModel;
import java.awt.BorderLayout;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** The messages, and a field to send one. */
final class ChatPanel extends JPanel {
  private static final long serialVersionUID = 1L;

  ChatPanel(RoomViewModel room) {
    super(new BorderLayout());
    // Unlike a label or a list, a text area never reads its text as HTML.
    JTextArea messages = new JTextArea(0, 28);
    messages.setEditable(false);
    messages.setLineWrap(true);
    ObservableList<ChatRow> rows = room.chat().rows();
    rows.addListener((InvalidationListener) changed -> messages.setText(text(rows)));

    JTextField input = new JTextField();
    input.addActionListener(
        enter -> {
          room.composer().textProperty().set(input.getText());
          room.composer().send();
          input.setText(room.composer().textProperty().get());
        });
    add(new JScrollPane(messages), BorderLayout.CENTER);
    add(input, BorderLayout.SOUTH);
  }

  private static String text(List<ChatRow> rows) {
    return rows.stream().map(ChatPanel::line).collect(Collectors.joining("\n"));
  }

  private static String line(ChatRow row) {
    return row.event().isEmpty() ? row.message().from() + ": " + row.message().text() : row.event();
  }
}
