package org.afterglow.ui.terminal.internal;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalLabel;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.terminal.internal.connect.Launch;
import org.afterglow.ui.terminal.internal.connect.Launcher;
import org.afterglow.ui.terminal.internal.connect.Recent;
import org.afterglow.ui.terminal.internal.connect.ShownFolder;
import org.afterglow.ui.terminal.internal.session.Activity;
import org.afterglow.ui.terminal.internal.session.CloseQuestion;
import org.afterglow.ui.terminal.internal.session.SavedTerminal;
import org.afterglow.ui.terminal.internal.session.TerminalFiles;
import org.afterglow.ui.terminal.internal.tabs.Tabs;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.IShowInTarget;
import org.eclipse.ui.part.ShowInContext;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;

/**
 * The workbench part: one terminal, from opening to closing. It counts as dirty while it is busy,
 * since the workbench lets only a dirty part refuse to close.
 */
public final class TerminalView extends ViewPart implements IShowInTarget, ISaveablePart2 {
  static final String BUNDLE = "org.afterglow.ui.terminal";
  static final String CONTEXT = BUNDLE + ".context";

  private static final int MAX_TITLE = 40;

  /** What release 0.1 left in the view's memento. */
  private Optional<Launch> remembered = Optional.empty();

  private Optional<TerminalPanel> panel = Optional.empty();
  private String id = "";
  private volatile String chosenName = "";
  private String title = "";
  private boolean busy;

  @Override
  @NonNullByDefault({})
  public void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    if (memento != null && memento.getString("profile") != null) {
      Profile profile = Services.profiles().profileOrDefault(memento.getString("profile"));
      remembered =
          Recent.read(
                  profile.id(),
                  Objects.toString(memento.getString("model"), ""),
                  Objects.toString(memento.getString("address"), ""))
              .map(Recent::launch)
              .or(() -> Optional.of(launchOf(profile)));
    }
  }

  static Launch launchOf(Profile profile) {
    return Launch.of(profile, profile.settings(), List.of(), "");
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    id = Tabs.claimId(getSite());
    TerminalFiles files = new TerminalFiles(id);
    Optional<SavedTerminal> saved = files.read();
    Optional<Launch> asked = Launcher.take();
    Optional<Launch> earlier =
        saved.map(SavedTerminal::launch).or(() -> remembered).filter(any -> asked.isEmpty());
    Launch launch =
        asked.or(() -> earlier).orElseGet(() -> launchOf(Services.profiles().defaultProfile()));
    chosenName = saved.map(SavedTerminal::name).orElse("");
    getSite().getService(IContextService.class).activateContext(CONTEXT);
    TerminalPanel controls =
        new TerminalPanel(
            parent, this, launch, earlier.isPresent() && !launch.isPlainShell(), files);
    panel = Optional.of(controls);
    OpenViews.add(this);
    update();
    controls.begin(saved.isPresent());
    MPart part = Tabs.partOf(getSite());
    parent.addListener(
        SWT.Dispose,
        event -> {
          OpenViews.remove(this);
          if (!PlatformUI.getWorkbench().isClosing()) {
            Tabs.releaseId(part);
            OpenViews.showTitles();
          }
        });
    UiThread.post(parent, () -> OpenViews.restore(getSite().getPage()));
  }

  /** A view that the workbench has just made for this starts in the folder; else a new one does. */
  @Override
  @NonNullByDefault({})
  public boolean show(ShowInContext context) {
    Optional<String> folder = context == null ? Optional.empty() : ShownFolder.of(context);
    if (folder.isEmpty()) {
      return false;
    }
    Launch launch = shellIn(folder.get());
    if (panel.filter(open -> open.mainLine().redirect(launch)).isEmpty()) {
      open(getSite().getPage(), launch, Tabs.Place.SAME_PANE);
    }
    return true;
  }

  static Launch shellIn(String folder) {
    return launchOf(Services.profiles().defaultProfile()).shellIn(folder);
  }

  static void open(IWorkbenchPage page, Launch launch, Tabs.Place place) {
    try {
      Launcher.open(page, launch, place);
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure, BUNDLE);
    }
  }

  /** Opens another terminal like this one. A command or a port is not run or opened twice. */
  void split(Tabs.Place place) {
    Launch same = panel.orElseThrow().launchNow();
    String folder = panel.orElseThrow().activity().folder();
    open(getSite().getPage(), same.isLogin() ? same : same.shellIn(folder), place);
  }

  /** Where its local shell is; empty if that is not known, or is gone. */
  String folderNow() {
    panel.ifPresent(open -> open.activity().look());
    return panel
        .map(open -> open.activity().folder())
        .filter(folder -> new File(folder).isDirectory())
        .orElse("");
  }

  void rename() {
    InputDialog dialog =
        new InputDialog(
            getSite().getShell(),
            Messages.get("rename.title"),
            Messages.get("rename.prompt"),
            title,
            null);
    if (dialog.open() == Window.OK) {
      chosenName = dialog.getValue().replaceAll("\\p{Cc}", " ").strip();
      panel.ifPresent(TerminalPanel::refresh);
    }
  }

  /** Any thread may call it. */
  String chosenName() {
    return chosenName;
  }

  /** Brings the tab up to date. */
  void update() {
    if (panel.isEmpty()) {
      return;
    }
    Activity activity = panel.get().activity();
    boolean named = !chosenName.isEmpty();
    Services.emulation()
        .setLabel(
            panel.get().terminal(),
            new TerminalLabel(id, named ? chosenName : activity.origin(), named));
    String next = named ? chosenName : activity.title();
    if (!next.isEmpty() && !next.equals(title)) {
      title = next;
      OpenViews.showTitles();
    }
    setTitleToolTip((title + "\n" + activity.folder()).strip());
    if (busy == activity.unfinished().isEmpty()) {
      busy = !busy;
      firePropertyChange(PROP_DIRTY);
    }
  }

  String plainTitle() {
    return title;
  }

  void showTitle() {
    boolean tooLong = title.codePointCount(0, title.length()) > MAX_TITLE;
    String name =
        tooLong ? title.substring(0, title.offsetByCodePoints(0, MAX_TITLE - 1)) + "…" : title;
    int rank = OpenViews.rank(this);
    if (!name.isEmpty()) {
      setPartName(rank == 1 ? name : Messages.get("title.numbered", name, rank));
    }
  }

  /** A sentence on what closing would cut off now. */
  Optional<String> unfinished() {
    panel.ifPresent(open -> open.activity().look());
    return panel
        .map(open -> open.activity().unfinished())
        .filter(work -> !work.isEmpty())
        .map(work -> CloseQuestion.describe(getPartName(), work));
  }

  @Override
  public boolean isDirty() {
    return busy;
  }

  /** Quitting has asked once for all terminals. */
  @Override
  public boolean isSaveOnCloseNeeded() {
    return busy && !PlatformUI.getWorkbench().isClosing();
  }

  @Override
  public int promptToSaveOnClose() {
    return unfinished()
            .filter(work -> !CloseQuestion.allowsClose(getSite().getShell(), work))
            .isEmpty()
        ? NO
        : CANCEL;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}

  @Override
  public void setFocus() {
    panel.ifPresent(TerminalPanel::setFocus);
  }

  /** Adapts to the view's {@link Terminal}. */
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == Terminal.class && panel.isPresent()
        ? type.cast(panel.get().terminal())
        : super.getAdapter(type);
  }
}
