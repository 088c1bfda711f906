package dev.footlight.desktop.internal.view.rooms;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.list;
import static dev.footlight.desktop.internal.view.widgets.Controls.member;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.model.MemberSummary;
import dev.footlight.viewmodel.InviteViewModel;
import jakarta.inject.Inject;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The invite link, and for the host, the members. */
public final class InviteSheet extends VBox implements JavaView<InviteViewModel> {

  private final Sheets sheets;

  @InjectViewModel private InviteViewModel invite;

  @Inject
  InviteSheet(Sheets sheets) {
    this.sheets = sheets;
  }

  public void initialize() {
    TextField link = named(new TextField(), "Invite link");
    link.setEditable(false);
    link.textProperty().bind(invite.linkProperty());
    String who = "Anyone with this link can join, from the app, a browser or a terminal.";
    HBox network =
        offer(
            label("It works on this computer only."),
            "Open to the local network…",
            invite::openToNetwork);
    HBox personal =
        offer(
            label("To be yourself on another device:"),
            "Copy my personal link",
            invite::copyPersonalLink);
    setSpacing(14);
    setPrefWidth(560);
    getChildren()
        .addAll(
            wrapped(label(who, Styles.TEXT_MUTED)),
            row(growing(link), button("Copy", invite::copyInvite, Styles.ACCENT)),
            shownIf(invite.canOpenToNetworkProperty(), network),
            personal);
    if (invite.isHost()) {
      addMembers();
    }
  }

  /** It copies the link as it opens. */
  public void show() {
    invite.copyInvite();
    sheets.show("Invite", this, () -> {});
  }

  private void addMembers() {
    ListView<MemberSummary> members = list(invite.members(), this::line, member -> {});
    members.setPrefHeight(170);
    HBox head = offer(label("Members", "heading"), "Change the invite…", invite::renewInvite);
    getChildren().addAll(head, named(members, "Members"));
  }

  private Node line(MemberSummary member) {
    String name = member.name();
    HBox line = row(member(name), label(state(member), "detail"), spacer());
    if (!member.revoked() && !member.host()) {
      Button renew =
          button("New link…", () -> invite.newPersonalLink(name), Styles.SMALL, Styles.FLAT);
      Button revoke =
          button("Revoke…", () -> invite.revoke(name), Styles.SMALL, Styles.FLAT, Styles.DANGER);
      line.getChildren()
          .addAll(named(renew, "New link for " + name), named(revoke, "Revoke " + name));
    }
    return line;
  }

  private static String state(MemberSummary member) {
    return member.revoked()
        ? "revoked"
        : (member.host() ? "host, " : "") + (member.online() ? "online" : "away");
  }

  private static HBox offer(Label text, String verb, Runnable action) {
    return row(text, spacer(), button(verb, action, Styles.SMALL));
  }
}
