package org.afterglow.ui.terminal.internal.selection;

import java.util.stream.Collectors;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.ui.common.Clipboards;
import org.afterglow.ui.common.FramePacer;
import org.afterglow.ui.terminal.internal.canvas.TerminalCanvas;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.TextTransfer;

/** Copy and paste, with the clipboard and with X11's primary selection. */
public final class TextTransfers {
  private static final int PREVIEW_LINES = 6;
  private static final int PREVIEW_COLUMNS = 70;

  private final TerminalCanvas canvas;
  private final Terminal terminal;
  private final Clipboard clipboard;
  private final FramePacer hostCopies;
  private volatile String hostText = "";

  public TextTransfers(TerminalCanvas canvas) {
    this.canvas = canvas;
    terminal = canvas.terminal();
    clipboard = new Clipboard(canvas.control().getDisplay());
    hostCopies = new FramePacer(canvas.control(), this::putHostText);
    canvas.control().addListener(SWT.Dispose, event -> clipboard.dispose());
  }

  public void copy() {
    String text = canvas.selection().text(terminal);
    if (!text.isEmpty()) {
      Clipboards.copy(canvas.control(), withSystemLineEnds(text), TextTransfer.getInstance());
    }
  }

  /** Copies for the host, from its thread. */
  public void copyLater(String text) {
    hostText = text;
    hostCopies.request();
  }

  private void putHostText() {
    put(hostText, DND.CLIPBOARD);
  }

  void offerSelection() {
    put(canvas.selection().text(terminal), DND.SELECTION_CLIPBOARD);
  }

  public void paste() {
    paste(DND.CLIPBOARD);
  }

  void pasteSelection() {
    paste(DND.SELECTION_CLIPBOARD);
  }

  /** The user has not asked for this copy, so a busy clipboard opens no dialog. */
  private void put(String text, int kind) {
    if (!text.isEmpty()) {
      Clipboards.offer(
          canvas.control(), withSystemLineEnds(text), TextTransfer.getInstance(), kind);
    }
  }

  private static String withSystemLineEnds(String text) {
    return text.replaceAll("(?<!\r)\n", System.lineSeparator());
  }

  private void paste(int kind) {
    if (clipboard.getContents(TextTransfer.getInstance(), kind) instanceof String text
        && isConfirmed(text)) {
      terminal.paste(text);
      canvas.showCursor();
    }
  }

  /** Even one line runs as a command if it brings its line end. */
  private boolean isConfirmed(String text) {
    boolean runsCommands =
        (text.contains("\n") || text.contains("\r"))
            && !terminal.status().is(TerminalStatus.Flag.BRACKETED_PASTE);
    if (!runsCommands || !terminal.settings().get(ConnectionSettings.CONFIRM_PASTE)) {
      return true;
    }
    String preview =
        text.lines()
            .limit(PREVIEW_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), PREVIEW_COLUMNS)))
            .collect(Collectors.joining("\n"));
    String question =
        Messages.get(
            "paste.question", text.lines().count(), LegacyActionTools.escapeMnemonics(preview));
    return MessageDialog.open(
            MessageDialog.CONFIRM,
            canvas.control().getShell(),
            Messages.get("paste.title"),
            question,
            SWT.NONE,
            Messages.get("paste.yes"),
            IDialogConstants.CANCEL_LABEL)
        == Window.OK;
  }
}
