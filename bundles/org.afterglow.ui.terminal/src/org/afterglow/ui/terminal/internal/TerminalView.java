package org.afterglow.ui.terminal.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.terminal.TerminalViews;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;

/** The workbench part: one terminal, from opening to closing. */
public final class TerminalView extends ViewPart {
  static final String BUNDLE = "org.afterglow.ui.terminal";
  static final String CONTEXT = BUNDLE + ".context";

  private static final String PROFILE = "profile";
  private static final int MAX_TITLE = 40;

  /** Hands a launch to the view that the workbench is about to create. */
  private static final Deque<Launch> PENDING = new ArrayDeque<>();

  private String profileId = "";
  private Optional<TerminalPanel> panel = Optional.empty();

  public static IViewPart open(IWorkbenchPage page, Launch launch) throws PartInitException {
    String secondaryId = null;
    for (int number = 2; page.findViewReference(TerminalViews.ID, secondaryId) != null; number++) {
      secondaryId = Integer.toString(number);
    }
    PENDING.add(launch);
    try {
      return page.showView(TerminalViews.ID, secondaryId, IWorkbenchPage.VIEW_ACTIVATE);
    } finally {
      PENDING.clear();
    }
  }

  @Override
  @NonNullByDefault({})
  public void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    profileId = memento == null ? "" : Objects.toString(memento.getString(PROFILE), "");
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    memento.putString(PROFILE, profileId);
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    Profile profile = Services.profiles().profileOrDefault(profileId);
    Launch launch =
        PENDING.isEmpty()
            ? new Launch(profile.id(), profile.settings(), List.of(), "")
            : PENDING.remove();
    profileId = launch.profileId();
    getSite().getService(IContextService.class).activateContext(CONTEXT);
    panel = Optional.of(new TerminalPanel(parent, getViewSite(), launch, this::showTitle));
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
