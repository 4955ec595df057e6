package org.afterglow.ui.terminal.internal;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.afterglow.emulation.EmulationService;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalListener;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.TerminalStatus;
import org.afterglow.emulation.screen.Video;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.Chore;
import org.afterglow.ui.common.FramePacer;
import org.afterglow.ui.common.KeyCapture;
import org.afterglow.ui.common.KeyTranslator;
import org.afterglow.ui.common.MessageBar;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.terminal.internal.canvas.ScreenReaderText;
import org.afterglow.ui.terminal.internal.canvas.TerminalCanvas;
import org.afterglow.ui.terminal.internal.connect.ConnectionActions;
import org.afterglow.ui.terminal.internal.connect.Launch;
import org.afterglow.ui.terminal.internal.connect.MainLine;
import org.afterglow.ui.terminal.internal.connect.Notices;
import org.afterglow.ui.terminal.internal.connect.SidePorts;
import org.afterglow.ui.terminal.internal.console.Console;
import org.afterglow.ui.terminal.internal.console.OwnSettings;
import org.afterglow.ui.terminal.internal.keys.KeyClick;
import org.afterglow.ui.terminal.internal.links.Links;
import org.afterglow.ui.terminal.internal.selection.FindBar;
import org.afterglow.ui.terminal.internal.selection.MouseHandler;
import org.afterglow.ui.terminal.internal.selection.Prompts;
import org.afterglow.ui.terminal.internal.selection.TextTransfers;
import org.afterglow.ui.terminal.internal.session.Activity;
import org.afterglow.ui.terminal.internal.session.SavedTerminal;
import org.afterglow.ui.terminal.internal.session.TerminalFiles;
import org.afterglow.ui.terminal.internal.session.TerminalSaver;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PlatformUI;

/** Puts the view's controls together, and updates them from the terminal once a frame. */
final class TerminalPanel implements TerminalListener {
  private static final int FLOOD_FRAME_MILLIS = 80;

  private final Terminal terminal;
  private final MessageBar messages;
  private final TerminalCanvas canvas;
  private final StatusStrip status;
  private final Notices notices;
  private final MainLine mainLine;
  private final Console console;
  private final SidePorts ports;
  private final TerminalActions actions;
  private final TextTransfers transfers;
  private final FramePacer frames;
  private final TerminalView view;
  private final Activity activity;
  private final TerminalSaver saver;
  private final BellLimiter bell = new BellLimiter();

  TerminalPanel(
      Composite parent,
      TerminalView view,
      Launch launch,
      boolean waitsForUser,
      TerminalFiles files) {
    this.view = view;
    IViewSite site = view.getViewSite();
    EmulationService emulation = Services.emulation();
    terminal = emulation.open(launch.profileId(), launch.settings());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    messages = new MessageBar(parent);
    frames = new FramePacer(parent, this::update);
    notices = new Notices(parent, messages, frames::request);
    canvas = new TerminalCanvas(parent, terminal, frames::request);
    FindBar find = new FindBar(parent, canvas);
    mainLine = new MainLine(terminal, launch, waitsForUser, notices);
    console = new Console(site, canvas, mainLine, messages, frames::request);
    status = new StatusStrip(parent);
    activity = new Activity(terminal, mainLine, console::unfinished, this::refresh);
    saver =
        new TerminalSaver(
            files,
            terminal,
            () -> new SavedTerminal(view.chosenName(), launchNow()),
            problem -> notice(new Notice(problem)));
    ports = new SidePorts(terminal, notices);
    transfers = new TextTransfers(canvas);
    Consumer<String> tell = text -> messages.show(text, text);
    actions =
        new TerminalActions(
            view,
            canvas,
            transfers,
            find,
            new Prompts(canvas, transfers, tell),
            new ConnectionActions(site, mainLine, ports),
            console);
    Links links = new Links(site, terminal, activity::localFolder, tell);
    new MouseHandler(canvas, transfers, links, actions.contextMenu());
    new ScreenReaderText(canvas);
    KeyTranslator keys = new KeyTranslator(canvas.control());
    new KeyCapture(canvas.control(), site, TerminalView.CONTEXT, event -> keyDown(keys, event));
    canvas.control().addListener(SWT.FocusIn, event -> emulation.activate(terminal));
    IPropertyChangeListener fontChanged = event -> frames.request();
    JFaceResources.getFontRegistry().addListener(fontChanged);
    terminal.addListener(this);
    parent.addListener(
        SWT.Dispose,
        event -> {
          JFaceResources.getFontRegistry().removeListener(fontChanged);
          terminal.removeListener(this);
          activity.stop();
          saver.end(PlatformUI.getWorkbench().isClosing());
          mainLine.close();
          ports.close();
          emulation.close(terminal);
        });
    Services.profiles().problems().stream()
        .limit(3)
        .forEach(problem -> messages.show(problem, problem));
  }

  /** Starts once the view has its size, which the program should see from its start. */
  void begin(boolean withEarlierText) {
    if (withEarlierText) {
      saver.expectText();
    }
    saver.changed();
    UiThread.post(
        canvas.control(),
        () -> {
          canvas.fitTerminalNow();
          if (withEarlierText) {
            new Chore("Afterglow restore", 0, this::restore).request();
          } else {
            mainLine.startUnlessWaiting();
          }
        });
  }

  private void restore() {
    saver.restoreText();
    UiThread.post(canvas.control(), mainLine::startUnlessWaiting);
  }

  /** What would bring this terminal back as it is now. Any thread may call it. */
  Launch launchNow() {
    return mainLine.launch().with(terminal.savedSettings()).movedTo(activity.folder());
  }

  Activity activity() {
    return activity;
  }

  /** Shows and stores a change. Any thread may call it. */
  void refresh() {
    frames.request();
    saver.changed();
  }

  Terminal terminal() {
    return terminal;
  }

  MainLine mainLine() {
    return mainLine;
  }

  void setFocus() {
    Services.emulation().activate(terminal);
    if (!notices.focusQuestion()) {
      canvas.control().setFocus();
    }
  }

  private void keyDown(KeyTranslator keys, Event event) {
    if (mainLine.isOver()
        && event.character == SWT.CR
        && !terminal.status().is(TerminalStatus.Flag.LOCAL)
        && !terminal.status().is(TerminalStatus.Flag.SETUP)) {
      mainLine.start();
    } else if (keys.send(event, terminal)) {
      frames.hurry();
      canvas.showCursor();
      if (terminal.settings().get(Appearance.KEY_CLICK)) {
        KeyClick.play();
      }
    }
  }

  private void update() {
    TerminalStatus now = terminal.status();
    Settings settings = terminal.settings();
    canvas.update(settings, now);
    if (canvas.isFlooded()) {
      frames.rest(FLOOD_FRAME_MILLIS);
    }
    mainLine.update();
    ports.update();
    console.update();
    status.update(terminal.model(), console.describe(mainLine.summary()), canvas.screen(), now);
    actions.update(now);
    activity.update();
    view.update();
    if (bell.isDue(now.bells())) {
      switch (canvas.screen().video().has(Video.Option.VISIBLE_BELL)
          ? Appearance.Bell.FLASH
          : settings.get(Appearance.BELL)) {
        case SOUND -> canvas.control().getDisplay().beep();
        case FLASH -> canvas.flash();
        case OFF -> {}
      }
    }
  }

  @Override
  public void changed() {
    refresh();
    activity.stir();
  }

  @Override
  public void copyRequested(String text) {
    transfers.copyLater(text);
  }

  @Override
  public void notice(Notice notice) {
    UiThread.post(
        canvas.control(),
        () -> {
          if (notice.permission().isPresent()) {
            Setting<Boolean> permission = notice.permission().get();
            messages.show(
                permission.key(),
                notice.text(),
                new MessageBar.Offer(Messages.get("allow.terminal"), () -> allowHere(permission)),
                new MessageBar.Offer(
                    Messages.get("allow.profile"), () -> allowInProfile(permission)));
          } else if (notice.offer().isPresent()) {
            Notice.Offer offer = notice.offer().get();
            messages.show(
                notice.text(), notice.text(), new MessageBar.Offer(offer.label(), offer.action()));
          } else {
            messages.show(notice.text(), notice.text());
          }
        });
  }

  private void allowHere(Setting<Boolean> permission) {
    OwnSettings.change(terminal, permission, true);
  }

  private void allowInProfile(Setting<Boolean> permission) {
    allowHere(permission);
    saveInProfile(terminal.settings(), List.of(permission));
  }

  @Override
  public void saved(Settings values, List<Setting<?>> settings) {
    UiThread.post(canvas.control(), () -> saveInProfile(values, settings));
  }

  private void saveInProfile(Settings values, List<Setting<?>> settings) {
    Profile profile = Services.profiles().profileOrDefault(terminal.profileId());
    TerminalModel model = Models.find(values.modelId()).orElseThrow();
    try {
      Services.profiles()
          .save(profile.with(profile.settings(model).withValuesOf(values, settings)));
    } catch (IOException failure) {
      messages.show(profile.id(), failure.getMessage());
    }
  }
}
