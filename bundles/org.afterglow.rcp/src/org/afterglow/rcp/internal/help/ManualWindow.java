package org.afterglow.rcp.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.afterglow.support.files.IoErrors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The manual: its pages, which the build copies into this bundle, and a search through them. */
final class ManualWindow {
  private static final String FOLDER = "manual";

  /** A newcomer's pages come first, and the others follow by name. */
  private static final List<String> FIRST =
      List.of("terminal.md", "plots.md", "history.md", "connecting.md", "set-up.md");

  private final Shell shell;
  private final Map<String, String> pages = new LinkedHashMap<>();
  private final Tree topics;
  private final ManualText text;
  private String shown = "";

  static void show(Shell parent) {
    Arrays.stream(parent.getShells())
        .filter(open -> open.getData() instanceof ManualWindow)
        .findFirst()
        .orElseGet(() -> new ManualWindow(parent).shell)
        .open();
  }

  private ManualWindow(Shell parent) {
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setData(this);
    shell.setText(Messages.get("manual.title"));
    shell.setImages(parent.getImages());
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(shell);
    Text search = new Text(shell, SWT.SEARCH | SWT.ICON_SEARCH);
    search.setMessage(Messages.get("manual.search"));
    GridDataFactory.fillDefaults().applyTo(search);
    text = new ManualText(shell, this::follow);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(1, 2)
        .hint(720, 620)
        .applyTo(text.control());
    topics = new Tree(shell, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(false, true).hint(250, 1).applyTo(topics);
    topics.addListener(SWT.Selection, event -> follow(String.valueOf(event.item.getData())));
    search.addListener(SWT.Modify, event -> list(search.getText()));
    search.addListener(SWT.DefaultSelection, event -> findNext(search.getText()));
    read();
    list("");
    shell.pack();
    Rectangle over = parent.getBounds();
    Point size = shell.getSize();
    shell.setLocation(
        over.x + Math.max(0, over.width - size.x) / 2,
        over.y + Math.max(0, over.height - size.y) / 2);
  }

  private void read() {
    Bundle bundle = FrameworkUtil.getBundle(ManualWindow.class);
    List<String> names =
        bundle
            .adapt(BundleWiring.class)
            .listResources(
                FOLDER,
                "*.md",
                BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)
            .stream()
            .map(path -> path.substring(FOLDER.length() + 1))
            .sorted(
                Comparator.<String>comparingInt(
                        name -> FIRST.contains(name) ? FIRST.indexOf(name) : FIRST.size())
                    .thenComparing(name -> name.contains("/"))
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    for (String name : names) {
      try (InputStream in = bundle.getResource(FOLDER + "/" + name).openStream()) {
        pages.put(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException unreadable) {
        pages.put(name, name + "\n\n" + IoErrors.cause(unreadable));
      }
    }
  }

  /** Lists the pages that have the words, and shows where. */
  private void list(String words) {
    topics.removeAll();
    pages.forEach(
        (name, page) -> {
          if (page.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT))) {
            TreeItem topic = new TreeItem(topics, SWT.NONE);
            topic.setText(page.lines().findFirst().orElse(name).replaceAll("^# *|`", ""));
            topic.setData(name);
          }
        });
    if (topics.getItemCount() > 0) {
      follow(String.valueOf(topics.getItem(0).getData()));
      text.findNext(words);
    }
  }

  private void findNext(String words) {
    if (!text.findNext(words) && topics.getSelectionCount() > 0) {
      int next = (topics.indexOf(topics.getSelection()[0]) + 1) % topics.getItemCount();
      follow(String.valueOf(topics.getItem(next).getData()));
      text.findNext(words);
    }
  }

  private void follow(String link) {
    if (link.startsWith("https://")) {
      Program.launch(link);
      return;
    }
    String[] parts = link.split("#", 2);
    String name =
        parts[0].isEmpty()
            ? shown
            : pages.containsKey(parts[0])
                ? parts[0]
                : URI.create(shown).resolve(parts[0]).getPath();
    if (pages.containsKey(name)) {
      shown = name;
      text.show(new ManualPage(pages.get(name)));
      text.reveal(parts.length > 1 ? parts[1] : "");
      Arrays.stream(topics.getItems())
          .filter(topic -> name.equals(topic.getData()))
          .forEach(topics::setSelection);
    }
  }
}
