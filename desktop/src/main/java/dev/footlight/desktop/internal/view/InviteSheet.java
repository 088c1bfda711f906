package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.button;
import static dev.footlight.desktop.internal.view.Controls.growing;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.list;
import static dev.footlight.desktop.internal.view.Controls.member;
import static dev.footlight.desktop.internal.view.Controls.named;
import static dev.footlight.desktop.internal.view.Controls.row;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.spacer;
import static dev.footlight.desktop.internal.view.Controls.wrapped;

import atlantafx.base.theme.Styles;
import dev.footlight.model.MemberSummary;
import dev.footlight.viewmodel.InviteViewModel;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The invite link, and for the host, the members. */
final class InviteSheet {
  private InviteSheet() {}

  static void show(InviteViewModel invite, ViewContext context) {
    invite.copyInvite();
    TextField link = named(new TextField(), "Invite link");
    link.setEditable(false);
    link.textProperty().bind(invite.linkProperty());
    VBox content =
        new VBox(
            14,
            wrapped(
                label(
                    "Anyone with this link can join, from the app, a browser or a terminal.",
                    Styles.TEXT_MUTED)),
            row(growing(link), button("Copy", invite::copyInvite, Styles.ACCENT)),
            shownIf(
                invite.canOpenToNetworkProperty(),
                row(
                    label("It works on this computer only."),
                    spacer(),
                    button("Open to the local network…", invite::openToNetwork, Styles.SMALL))),
            row(
                label("To be yourself on another device:"),
                spacer(),
                button("Copy my personal link", invite::copyPersonalLink, Styles.SMALL)));
    if (invite.isHost()) {
      ListView<MemberSummary> members =
          named(list(invite.members(), member -> line(member, invite), member -> {}), "Members");
      members.setPrefHeight(170);
      content
          .getChildren()
          .addAll(
              row(
                  label("Members", "heading"),
                  spacer(),
                  button("Change the invite…", invite::renewInvite, Styles.SMALL)),
              members);
    }
    content.setPrefWidth(560);
    context.sheets().show("Invite", content, () -> {});
  }

  private static Node line(MemberSummary member, InviteViewModel invite) {
    String state =
        member.revoked()
            ? "revoked"
            : (member.host() ? "host, " : "") + (member.online() ? "online" : "away");
    HBox line = row(member(member.name()), label(state, "detail"), spacer());
    if (!member.revoked() && !member.host()) {
      line.getChildren()
          .addAll(
              named(
                  button(
                      "New link…",
                      () -> invite.newPersonalLink(member.name()),
                      Styles.SMALL,
                      Styles.FLAT),
                  "New link for " + member.name()),
              named(
                  button(
                      "Revoke…",
                      () -> invite.revoke(member.name()),
                      Styles.SMALL,
                      Styles.FLAT,
                      Styles.DANGER),
                  "Revoke " + member.name()));
    }
    return line;
  }
}
