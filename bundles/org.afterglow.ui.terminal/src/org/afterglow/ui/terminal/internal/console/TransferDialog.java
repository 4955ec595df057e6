package org.afterglow.ui.terminal.internal.console;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.afterglow.connection.Transfer.Protocol;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.ui.common.FileChooser;
import org.afterglow.ui.terminal.internal.connect.FormDialog;
import org.afterglow.ui.terminal.internal.connect.Rows;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks what to send or where to receive, and by which protocol. */
final class TransferDialog extends FormDialog {
  /** {@code paths} are the files to send, or the one file or folder to receive into. */
  record Request(boolean receiving, Protocol protocol, List<Path> paths) {}

  private final boolean receiving;
  private final String topic;
  private final Consumer<Request> start;
  private Protocol protocol;
  private String typed;

  /** It opens as the last request left it. */
  TransferDialog(Shell parent, Request last, Consumer<Request> start) {
    super(parent, topicOf(last), Messages::get);
    this.start = start;
    receiving = last.receiving();
    topic = topicOf(last);
    protocol = last.protocol();
    typed = joined(last.paths());
  }

  private static String topicOf(Request request) {
    return request.receiving() ? "receive" : "send";
  }

  private static String joined(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private static String key(Protocol protocol) {
    return "protocol." + protocol.name().toLowerCase(Locale.ROOT);
  }

  @Override
  protected void fill(Composite page) {
    Composite grid = Rows.grid(page);
    Rows.choice(grid, Messages.get("protocol"), choice -> Messages.get(key(choice)), this::choose)
        .show(
            receiving ? List.of(Protocol.XMODEM, Protocol.YMODEM) : List.of(Protocol.values()),
            protocol);
    Text path = Rows.path(grid, Messages.get(topic + ".path"), "", this::browse);
    path.setText(typed);
    path.addListener(
        SWT.Modify,
        event -> {
          typed = path.getText();
          check();
        });
    choose(protocol);
  }

  private void choose(Protocol chosen) {
    protocol = chosen;
    setMessage(Messages.get(key(protocol) + "." + topic));
    check();
  }

  private Optional<String> browse() {
    if (!receiving) {
      List<Path> files = FileChooser.toOpen(getShell(), Messages.get("send.shell"), "*");
      return Optional.of(joined(files)).filter(names -> !names.isEmpty());
    }
    return protocol == Protocol.YMODEM
        ? new DirectoryDialog(getShell()).openDialog()
        : new FileDialog(getShell(), SWT.SAVE).openDialog();
  }

  @Override
  protected BooleanSupplier read() throws InvalidSettingException {
    Request request = new Request(receiving, protocol, receiving ? List.of(target()) : sources());
    return () -> {
      boolean goesAhead = !replacesFile(request) || confirmReplacing(request.paths().get(0));
      if (goesAhead) {
        start.accept(request);
      }
      return goesAhead;
    };
  }

  private List<Path> sources() throws InvalidSettingException {
    List<Path> files = new ArrayList<>();
    boolean isOneName = Rows.named(typed).filter(Files::exists).isPresent();
    for (String name : isOneName ? new String[] {typed} : typed.split(File.pathSeparator, -1)) {
      Path file = Rows.named(name).orElseThrow(() -> invalid("chooseFile", ""));
      if (!Files.isRegularFile(file)) {
        throw invalid("noFile", file);
      }
      files.add(file);
    }
    if (files.size() > 1 && protocol.hasBlocks() && protocol != Protocol.YMODEM) {
      throw invalid("oneFile", "");
    }
    return files;
  }

  private Path target() throws InvalidSettingException {
    if (protocol != Protocol.YMODEM) {
      return fileToWrite(typed);
    }
    Path folder = Rows.named(typed).orElseThrow(() -> invalid("chooseFolder", ""));
    if (!Files.isDirectory(folder)) {
      throw invalid("noFolder", folder);
    }
    return folder;
  }

  static Path fileToWrite(String typed) throws InvalidSettingException {
    Path file = Rows.named(typed).orElseThrow(() -> invalid("chooseFile", ""));
    if (Files.isDirectory(file)) {
      throw invalid("isFolder", file);
    } else if (!Files.isDirectory(file.getParent())) {
      throw invalid("noFolder", file.getParent());
    }
    return file;
  }

  private static boolean replacesFile(Request request) {
    return request.receiving() && Files.isRegularFile(request.paths().get(0));
  }

  private boolean confirmReplacing(Path file) {
    return MessageDialog.openConfirm(
        getShell(),
        Messages.get("receive.shell"),
        Messages.get("receive.replace", LegacyActionTools.escapeMnemonics(file.toString())));
  }

  private static InvalidSettingException invalid(String key, Object argument) {
    return new InvalidSettingException(Messages.get("invalid." + key, argument));
  }
}
