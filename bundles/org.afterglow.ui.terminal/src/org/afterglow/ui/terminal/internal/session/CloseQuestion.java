package org.afterglow.ui.terminal.internal.session;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks before a close or a quit cuts something off. */
public final class CloseQuestion {
  private CloseQuestion() {}

  /** One line of a question: a terminal, and what it has not finished. */
  public static String describe(String terminal, List<String> unfinished) {
    return Messages.get("busy.terminal", terminal, String.join(", ", unfinished));
  }

  public static boolean allowsClose(Shell shell, String terminal) {
    return ask(shell, "close", List.of(terminal));
  }

  public static boolean allowsQuit(Shell shell, List<String> terminals) {
    return terminals.isEmpty() || ask(shell, "quit", terminals);
  }

  private static boolean ask(Shell shell, String topic, List<String> terminals) {
    String question = Messages.get(topic + ".question", String.join("\n", terminals));
    return new MessageDialog(
                shell,
                Messages.get(topic + ".title"),
                null,
                LegacyActionTools.escapeMnemonics(question),
                MessageDialog.WARNING,
                1,
                Messages.get(topic + ".yes"),
                IDialogConstants.CANCEL_LABEL)
            .open()
        == 0;
  }
}
