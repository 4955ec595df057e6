package org.afterglow.ui.plot.internal.history;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.emulation.internal.archive.Note;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.setup.ProfileStore;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.support.platform.OperatingSystem;
import org.afterglow.ui.common.CommandActions;
import org.afterglow.ui.common.FramePacer;
import org.afterglow.ui.common.Menus;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.plot.internal.CompareView;
import org.afterglow.ui.plot.internal.ExportSource;
import org.afterglow.ui.plot.internal.Outputs;
import org.afterglow.ui.plot.internal.PlotCanvas;
import org.afterglow.ui.plot.internal.PlotPanel;
import org.afterglow.ui.plot.internal.PlotView;
import org.afterglow.ui.plot.internal.Views;
import org.afterglow.ui.plot.internal.keep.Deletions;
import org.afterglow.ui.plot.internal.keep.PlotKeeper;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.contexts.IContextService;

/** The controls and commands of the history view. */
final class HistoryPanel {
  /** While pages pour in, the gallery follows at this interval. */
  private static final int REST_MILLIS = 200;

  private static final double MIB = 1 << 20;

  private final PlotKeeper keeper = PlotKeeper.get();
  private final IViewSite site;
  private final FramePacer frames;
  private final Text search;
  private final Button onlyMarked;
  private final Gallery gallery;
  private final Chooser chooser;
  private final Label status;
  private final Deletions deletions;
  private final IAction pin;
  private final List<IAction> forAny;
  private final List<IAction> forOne;
  private final List<IAction> forTwo;
  private Settings settings = Services.profiles().defaultProfile().settings();
  private List<KeptPage> all = List.of();
  private List<KeptPage> found = List.of();
  private List<Object> query = List.of();

  HistoryPanel(Composite parent, IViewSite site) {
    this.site = site;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    frames = new FramePacer(parent, this::update);
    MessageBar messages = new MessageBar(parent);
    Composite top = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    search = new Text(top, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage(Messages.get("search"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    onlyMarked = new Button(top, SWT.CHECK);
    onlyMarked.setText(Messages.get("onlyMarked"));
    gallery = new Gallery(parent);
    status = Widgets.label(parent, " ");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .indent(6, 2)
        .applyTo(status);
    search.addListener(SWT.Modify, event -> update());
    search.addListener(SWT.DefaultSelection, event -> gallery.control().setFocus());
    onlyMarked.addListener(SWT.Selection, event -> update());
    chooser =
        new Chooser(
            gallery,
            this::update,
            Map.of(
                (int) SWT.CR,
                this::showPage,
                SWT.KEYPAD_CR,
                this::showPage,
                (int) SWT.DEL,
                this::delete,
                SWT.F2,
                this::name));

    CommandActions commands = new CommandActions(site, PlotPanel.BUNDLE);
    deletions = new Deletions(parent, messages, commands);
    IAction show = commands.push("showPage", this::showPage);
    IAction name = commands.push("name", this::name);
    IAction delete = commands.push("delete", this::delete);
    Outputs outputs = Outputs.of(site, commands, () -> exportSource(messages));
    pin =
        commands.toggle("pin", pinned -> chosen().forEach(page -> keeper.setPinned(page, pinned)));
    forOne = List.of(show, name, outputs.copy());
    forTwo =
        List.of(
            commands.push("compare", () -> compare(false)),
            commands.push("overlay", () -> compare(true)));
    forAny = List.of(outputs.export(), outputs.print(), pin, delete);
    Menus.fill(
        site.getActionBars().getToolBarManager(), List.of(forTwo, List.of(outputs.export())));
    MenuManager menu = new MenuManager();
    Menus.fill(
        menu,
        List.of(
            List.of(show),
            outputs.all(),
            forTwo,
            List.of(name, pin),
            List.of(delete, deletions.action())));
    gallery.control().setMenu(menu.createContextMenu(gallery.control()));
    site.getService(IContextService.class).activateContext(PlotPanel.CONTEXT);
    follow(parent, menu);
    keeper.serve(parent, messages, frames::request);
  }

  private void follow(Composite parent, MenuManager menu) {
    ProfileStore profiles = Services.profiles();
    Runnable reread =
        () -> UiThread.post(parent, () -> settings = profiles.defaultProfile().settings());
    profiles.addListener(reread);
    gallery.control().addListener(SWT.Paint, event -> catchUp());
    parent.addListener(
        SWT.Dispose,
        event -> {
          profiles.removeListener(reread);
          menu.dispose();
        });
  }

  /** A hidden view does not follow the archive. */
  private void catchUp() {
    if (all != keeper.archive().pages()) {
      frames.request();
    }
  }

  void setFocus() {
    gallery.control().setFocus();
  }

  private void update() {
    if (!gallery.control().isVisible()) {
      return;
    }
    String words = search.getText().toLowerCase(Locale.ROOT).strip();
    boolean marked = onlyMarked.getSelection();
    List<Object> asked = List.of(words, marked);
    List<KeptPage> pages = keeper.archive().pages();
    if (pages != all || !asked.equals(query)) {
      all = pages;
      found =
          matching(pages.stream().filter(page -> !marked || isMarked(page.note())).toList(), words);
      frames.rest(REST_MILLIS);
    }
    String hint =
        Messages.get(
            keeper.archive().isOpen()
                ? all.isEmpty() ? "hint.empty" : "hint.noMatch"
                : "hint.reading");
    gallery.show(found, PlotCanvas.inks(settings, search.getParent()), hint);
    if (!asked.equals(query)) {
      query = asked;
      gallery.scrollTo(0);
    }
    Set<KeptPage> selected = gallery.selected();
    forAny.forEach(action -> action.setEnabled(!selected.isEmpty()));
    forOne.forEach(action -> action.setEnabled(selected.size() == 1));
    forTwo.forEach(action -> action.setEnabled(selected.size() == 2));
    pin.setChecked(
        !selected.isEmpty() && selected.stream().allMatch(page -> page.note().isPinned()));
    Widgets.setPlainText(
        status,
        OperatingSystem.CURRENT.withKeyNames(
            Messages.get(
                selected.size() == 1 ? "status.oneChosen" : "status",
                found.size() == all.size()
                    ? Integer.toString(all.size())
                    : Messages.get("status.found", found.size(), all.size()),
                (long) Math.ceil(keeper.archive().usedBytes() / MIB),
                keeper.limitMib())));
  }

  private static boolean isMarked(Note note) {
    return note.isPinned() || !note.name().isEmpty();
  }

  /** Those with the very phrase, if there are any, since an axis has most numbers on it. */
  private static List<KeptPage> matching(List<KeptPage> pages, String phrase) {
    if (phrase.isEmpty()) {
      return pages;
    }
    List<String> words = List.of(phrase.split("\\s+"));
    List<KeptPage> loose =
        pages.stream().filter(page -> words.stream().allMatch(textOf(page)::contains)).toList();
    List<KeptPage> exact = loose.stream().filter(page -> textOf(page).contains(phrase)).toList();
    return exact.isEmpty() ? loose : exact;
  }

  private static String textOf(KeptPage page) {
    return String.join("\n", page.note().name(), page.note().terminalName(), page.labels())
        .toLowerCase(Locale.ROOT);
  }

  /** Oldest first. */
  private List<KeptPage> chosen() {
    return found.stream().filter(gallery.selected()::contains).toList();
  }

  private void showPage() {
    chosen().stream()
        .findFirst()
        .ifPresent(
            page ->
                Views.show(site.getPage(), PlotView.ID, PlotView.class)
                    .ifPresent(view -> view.showKept(page)));
  }

  private void name() {
    chosen().stream().findFirst().ifPresent(page -> keeper.askName(site.getShell(), page));
  }

  private void compare(boolean overlaid) {
    List<KeptPage> pages = chosen();
    CompareView.show(site.getPage(), pages.get(0), pages.get(1), overlaid, settings);
  }

  private Optional<ExportSource> exportSource(MessageBar messages) {
    List<PlotPage> pages = List.copyOf(chosen());
    return pages.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ExportSource("plot", pages, 0, Optional.empty(), true, settings, messages));
  }

  private void delete() {
    List<KeptPage> pages = chosen();
    if (pages.isEmpty()) {
      return;
    }
    int place = gallery.shelves().pages().indexOf(pages.get(pages.size() - 1));
    deletions.add(pages.stream().map(keeper::delete).toList());
    update();
    if (!found.isEmpty()) {
      chooser.choose(Math.min(place, found.size() - 1), 0);
    }
  }
}
