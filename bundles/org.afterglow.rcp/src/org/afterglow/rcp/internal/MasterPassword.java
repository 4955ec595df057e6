package org.afterglow.rcp.internal;

import java.util.Optional;
import java.util.function.Predicate;
import javax.crypto.spec.PBEKeySpec;
import org.afterglow.support.text.MessageCatalog;
import org.eclipse.equinox.security.storage.provider.IPreferencesContainer;
import org.eclipse.equinox.security.storage.provider.PasswordProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;

/**
 * Asks for the password that locks Equinox secure storage. An IDE has providers of its own for
 * this; the stand-alone application has no other.
 */
@NonNullByDefault({})
public final class MasterPassword extends PasswordProvider {
  private static final MessageCatalog TEXTS = new MessageCatalog(MasterPassword.class);

  private volatile boolean wasWrong;

  @Override
  public PBEKeySpec getPassword(IPreferencesContainer container, int passwordType) {
    boolean isNew = (passwordType & CREATE_NEW_PASSWORD) != 0;
    String question =
        TEXTS.get(isNew ? "master.create" : wasWrong ? "master.wrong" : "master.unlock");
    wasWrong = false;
    Optional<String> typed =
        PlatformUI.getWorkbench()
            .getDisplay()
            .syncCall(
                () ->
                    ask(question, text -> !text.isEmpty())
                        .flatMap(
                            first ->
                                isNew
                                    ? ask(TEXTS.get("master.repeat"), first::equals)
                                    : Optional.of(first)));
    return typed.isPresent() ? new PBEKeySpec(typed.get().toCharArray()) : null;
  }

  private static Optional<String> ask(String question, Predicate<String> allowed) {
    InputDialog dialog =
        new InputDialog(
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            TEXTS.get("master.title"),
            question,
            "",
            text -> allowed.test(text) ? null : "") {
          @Override
          protected int getInputTextStyle() {
            return super.getInputTextStyle() | SWT.PASSWORD;
          }
        };
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }

  @Override
  public boolean retryOnError(Exception failure, IPreferencesContainer container) {
    wasWrong = true;
    return true;
  }
}
