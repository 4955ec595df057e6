package org.afterglow.ui.tests;

import static org.afterglow.ui.tests.ConnectViewTest.choose;
import static org.afterglow.ui.tests.ConnectViewTest.connectWith;
import static org.afterglow.ui.tests.ConnectViewTest.field;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.terminal.TerminalViews;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** A connection becomes a profile, from the connect dialog or from Set-Up. */
class SaveAsProfileTest extends ServerCase {
  private static void nameProfile(Shell question, String suggested, String name) {
    Text field = Ui.all(question, Text.class).get(0);
    assertEquals(suggested, field.getText());
    field.setText("default");
    assertFalse(Ui.button(question, "OK").isEnabled());
    field.setText(name);
    Ui.click(question, "OK");
  }

  private static Profile profileNamed(String name) {
    return Services.profiles().profiles().stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theDialogSavesItsChoiceAsAProfile() throws Exception {
    String url = host("tcp", "echo hello; cat");
    Session session =
        connectWith(
            dialog -> {
              choose(dialog, Models.require("vt100").label());
              choose(dialog, "Raw TCP");
              field(dialog, "host").setText("127.0.0.1");
              field(dialog, "port").setText("" + port);
              Ui.inDialog(
                  () -> Ui.click(dialog, "Save as Profile..."),
                  question -> nameProfile(question, "127.0.0.1", "Bench"));
            });
    session.awaitText("hello");
    Profile saved = profileNamed("Bench");
    assertEquals(
        List.of("vt100", Map.of("connection", url)), List.of(saved.modelId(), saved.entries()));
    assertEquals(saved.id(), session.terminal().profileId());
  }

  @Test
  void theSetUpOfASerialTerminalGoesToAProfileOfItsOwn() throws Exception {
    String url = serialPair();
    Profile usual = Services.profiles().defaultProfile();
    Session session =
        new Session(
            TerminalViews.connect(Ui.page(), usual, usual.settings(), url, folder.toString()));
    awaitConnected(session);
    session.terminal().configure(session.terminal().settings().with("answerback", "meter"));
    Ui.inDialog(
        () -> Ui.command("org.afterglow.ui.setup.setUp"),
        dialog -> {
          Listener answer =
              event -> {
                if (event.widget instanceof Shell shown) {
                  shown
                      .getDisplay()
                      .asyncExec(
                          () -> {
                            if (shown.getText().equals("Save as Profile")) {
                              nameProfile(shown, "port", "Meter");
                            } else {
                              Ui.click(shown, "Save as New Profile...");
                            }
                          });
                }
              };
          dialog.getDisplay().addFilter(SWT.Show, answer);
          try {
            Ui.click(dialog, "Save");
          } finally {
            dialog.getDisplay().removeFilter(SWT.Show, answer);
          }
          Ui.click(dialog, "Save"); // It does not ask again.
        });
    assertEquals(
        Map.of("connection", url, "xterm:answerback", "meter"), profileNamed("Meter").entries());
    assertEquals(Map.of(), Services.profiles().profileOrDefault(usual.id()).entries());
  }
}
