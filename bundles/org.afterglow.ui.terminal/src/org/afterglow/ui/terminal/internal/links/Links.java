package org.afterglow.ui.terminal.internal.links;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.afterglow.emulation.HostPath;
import org.afterglow.emulation.Terminal;
import org.afterglow.ui.terminal.internal.text.Paragraph;
import org.afterglow.ui.terminal.internal.text.Position;
import org.afterglow.ui.terminal.internal.text.Span;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;

/** Finds the link under the pointer. Nothing opens but by the user's click. */
public final class Links {
  /** Some text, where it leads in words for the user, and the way there. */
  public record Link(Span span, String target, Runnable open) {}

  /** Punctuation at its end belongs to the sentence. */
  private static final Pattern URL =
      Pattern.compile(
          "\\b(?:https?|ftp)://(?:[.,;:!?]*+"
              + "(?:[^\\s<>\"'`()\\[\\].,;:!?]++|\\([^\\s()]*+\\)|\\[[\\p{XDigit}:]++]))++");

  /** Any other scheme may start a program with arguments of the host's choosing. */
  private static final Pattern HARMLESS = Pattern.compile("(?i)(https?://|ftp://|mailto:).*");

  private static final Pattern WITH_SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]+:.*");
  private static final int MAX_SHOWN = 400;
  private static final int TEXT_SAMPLE = 4096;

  private final IWorkbenchPartSite site;
  private final Terminal terminal;
  private final Supplier<Optional<String>> folder;
  private final Consumer<String> tell;

  /** {@code folder} is where the host's relative names start, if it runs on this machine. */
  public Links(
      IWorkbenchPartSite site,
      Terminal terminal,
      Supplier<Optional<String>> folder,
      Consumer<String> tell) {
    this.site = site;
    this.terminal = terminal;
    this.folder = folder;
    this.tell = tell;
  }

  public Optional<Link> at(Position cell) {
    Paragraph paragraph = Paragraph.around(terminal, cell.line());
    return paragraph
        .linkAt(cell)
        .map(uri -> new Link(paragraph.linkAround(cell), shown(uri), () -> open(uri)))
        .or(() -> urlAt(paragraph, cell))
        .or(() -> placeAt(paragraph, cell));
  }

  private Optional<Link> urlAt(Paragraph paragraph, Position cell) {
    return paragraph
        .matchAt(URL, cell)
        .map(url -> new Link(paragraph.span(url), shown(url.group()), () -> open(url.group())));
  }

  private Optional<Link> placeAt(Paragraph paragraph, Position cell) {
    Optional<String> start = Editors.exist() ? folder.get() : Optional.empty();
    return start.stream()
        .flatMap(
            from -> SourcePlace.FORMS.stream().map(form -> placeAt(paragraph, cell, form, from)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Link> placeAt(
      Paragraph paragraph, Position cell, SourcePlace.Form form, String from) {
    return paragraph
        .matchAt(form.pattern(), cell)
        .flatMap(
            match ->
                form.read(match, from)
                    .map(
                        place ->
                            new Link(
                                paragraph.span(match),
                                shown(place.toString()),
                                () -> edit(place))));
  }

  private static String shown(String target) {
    String plain = target.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    return plain.length() > MAX_SHOWN ? plain.substring(0, MAX_SHOWN) + "…" : plain;
  }

  private void open(String uri) {
    if (uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      openFile(uri);
    } else if (HARMLESS.matcher(uri).matches()) {
      launch(uri);
    } else if (WITH_SCHEME.matcher(uri).matches()) {
      launchIfConfirmed(uri);
    } else {
      tell.accept(Messages.get("noScheme", shown(uri)));
    }
  }

  /** A number after # is a line. */
  private void openFile(String uri) {
    String[] parts = uri.split("#", 2);
    Optional<File> file = HostPath.ofUri(parts[0]).flatMap(LocalFiles::of);
    if (file.isEmpty()) {
      tell.accept(Messages.get("notHere", shown(uri)));
    } else if (Editors.exist() && isText(file.get())) {
      boolean hasLine = parts.length == 2 && parts[1].matches("L?\\d{1,9}");
      edit(
          new SourcePlace(
              file.get(), hasLine ? Integer.parseInt(parts[1].replace("L", "")) : 0, 0));
    } else {
      launchIfConfirmed(file.get().getPath());
    }
  }

  private static boolean isText(File file) {
    if (!file.isFile()) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file.toPath())) {
      return new String(in.readNBytes(TEXT_SAMPLE), StandardCharsets.ISO_8859_1)
          .matches("(?s)(?!%PDF)[^\\x00]*+");
    } catch (IOException unreadable) {
      return true; // The editor says why.
    }
  }

  private void edit(SourcePlace place) {
    try {
      Editors.Ide.open(site.getPage(), place);
    } catch (PartInitException failure) {
      tell.accept(Messages.get("cannotEdit", shown(place.toString()), failure.getMessage()));
    }
  }

  private void launchIfConfirmed(String target) {
    MessageDialog question =
        new MessageDialog(
            site.getShell(),
            Messages.get("confirm.title"),
            null,
            Messages.get("confirm.question", LegacyActionTools.escapeMnemonics(shown(target))),
            MessageDialog.WARNING,
            1,
            Messages.get("confirm.yes"),
            IDialogConstants.CANCEL_LABEL);
    if (question.open() == 0) {
      launch(target);
    }
  }

  private void launch(String target) {
    if (!Program.launch(target)) {
      tell.accept(Messages.get("noProgram", shown(target)));
    }
  }
}
