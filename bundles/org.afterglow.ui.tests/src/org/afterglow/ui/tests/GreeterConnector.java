package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.OutputStream;
import org.eclipse.tm.internal.terminal.provisional.api.ISettingsStore;
import org.eclipse.tm.internal.terminal.provisional.api.ITerminalControl;
import org.eclipse.tm.internal.terminal.provisional.api.TerminalState;
import org.eclipse.tm.internal.terminal.provisional.api.provider.TerminalConnectorImpl;

/**
 * Another bundle's connector, which knows only TM Terminal's API. It greets, and wants local echo.
 */
public final class GreeterConnector extends TerminalConnectorImpl {
  private String greeting = "";
  private String term = "";

  @Override
  public void setDefaultSettings() {
    greeting = "hello";
  }

  @Override
  public void load(ISettingsStore store) {
    greeting = store.get("Greeting", "");
    term = store.get("term");
  }

  @Override
  public void save(ISettingsStore store) {
    store.put("Greeting", greeting);
    store.put("Password", "");
    store.put("Unset", null);
  }

  @Override
  public void connect(ITerminalControl control) {
    super.connect(control);
    if (greeting.isEmpty()) {
      control.displayTextInTerminal("Nothing to say");
      control.setState(TerminalState.CLOSED);
    } else {
      control.setState(TerminalState.CONNECTED);
      assertDoesNotThrow(
          () ->
              control
                  .getRemoteToTerminalOutputStream()
                  .write((greeting + " " + term + "\033[c\r\n").getBytes(control.getCharset())));
    }
  }

  @Override
  public boolean isLocalEcho() {
    return true;
  }

  @Override
  public OutputStream getTerminalToRemoteStream() {
    return OutputStream.nullOutputStream();
  }

  @Override
  public String getSettingsSummary() {
    return "greeter";
  }
}
