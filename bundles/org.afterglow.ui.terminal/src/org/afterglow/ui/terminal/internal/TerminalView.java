package org.afterglow.ui.terminal.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.terminal.internal.connect.Launch;
import org.afterglow.ui.terminal.internal.connect.Recent;
import org.afterglow.ui.terminal.internal.connect.ShownFolder;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.IShowInTarget;
import org.eclipse.ui.part.ShowInContext;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** The workbench part: one terminal, from opening to closing. */
public final class TerminalView extends ViewPart implements IShowInTarget {
  static final String BUNDLE = "org.afterglow.ui.terminal";
  public static final String ID = BUNDLE + ".view";
  static final String CONTEXT = BUNDLE + ".context";

  private static final String PROFILE = "profile";
  private static final String MODEL = "model";
  private static final String ADDRESS = "address";
  private static final int MAX_TITLE = 40;

  /** Hands a launch to the view that the workbench is about to create. */
  private static final Deque<Launch> PENDING = new ArrayDeque<>();

  private String profileId = "";
  private Optional<Recent> restored = Optional.empty();
  private Optional<TerminalPanel> panel = Optional.empty();

  public static IViewPart open(IWorkbenchPage page, Launch launch) throws PartInitException {
    String secondaryId = null;
    for (int number = 2; page.findViewReference(ID, secondaryId) != null; number++) {
      secondaryId = Integer.toString(number);
    }
    PENDING.add(launch);
    try {
      return page.showView(ID, secondaryId, IWorkbenchPage.VIEW_ACTIVATE);
    } finally {
      PENDING.clear();
    }
  }

  @Override
  @NonNullByDefault({})
  public void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    if (memento != null) {
      profileId = Objects.toString(memento.getString(PROFILE), "");
      restored =
          Recent.read(
              profileId,
              Objects.toString(memento.getString(MODEL), ""),
              Objects.toString(memento.getString(ADDRESS), ""));
    }
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    memento.putString(PROFILE, profileId);
    panel.ifPresent(
        open ->
            open.mainLine()
                .launch()
                .address()
                .ifPresent(
                    address -> {
                      memento.putString(MODEL, open.terminal().model().id());
                      memento.putString(ADDRESS, address.toString());
                    }));
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    Profile profile = Services.profiles().profileOrDefault(profileId);
    boolean waitsForUser = PENDING.isEmpty() && restored.isPresent();
    Launch launch =
        PENDING.isEmpty()
            ? restored
                .map(Recent::launch)
                .orElseGet(() -> Launch.of(profile, profile.settings(), List.of(), ""))
            : PENDING.remove();
    profileId = launch.profileId();
    getSite().getService(IContextService.class).activateContext(CONTEXT);
    panel =
        Optional.of(
            new TerminalPanel(parent, getViewSite(), launch, waitsForUser, this::showTitle));
  }

  /** A view that the workbench has just made for this starts in the folder; else a new one does. */
  @Override
  @NonNullByDefault({})
  public boolean show(ShowInContext context) {
    Optional<String> folder = context == null ? Optional.empty() : ShownFolder.of(context);
    if (folder.isEmpty()) {
      return false;
    }
    Profile profile = Services.profiles().defaultProfile();
    Launch launch = Launch.of(profile, profile.settings(), List.of(), "").shellIn(folder.get());
    try {
      if (panel.filter(open -> open.mainLine().redirect(launch)).isEmpty()) {
        open(getSite().getPage(), launch);
      }
      return true;
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure, BUNDLE);
      return false;
    }
  }

  private void showTitle(String title) {
    boolean tooLong = title.codePointCount(0, title.length()) > MAX_TITLE;
    String name =
        tooLong ? title.substring(0, title.offsetByCodePoints(0, MAX_TITLE - 1)) + "…" : title;
    if (!name.isEmpty()) {
      setPartName(name);
      setTitleToolTip(title);
    }
  }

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
