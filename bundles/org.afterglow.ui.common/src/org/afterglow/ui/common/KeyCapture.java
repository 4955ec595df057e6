package org.afterglow.ui.common;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.afterglow.support.platform.OperatingSystem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.keys.IBindingService;

/**
 * Gives a control every key while it has the focus, so that Ctrl+C, Ctrl+W, Esc, Tab and the
 * function keys can reach a host. Only Afterglow's commands, and the bindings of one context, still
 * run.
 */
public final class KeyCapture {
  /**
   * Shift is in these keys' bindings only to leave Control to the host, so Command does without it.
   */
  private static final String USUAL_WITH_COMMAND = "acdfntvwz";

  private final IWorkbenchPartSite site;
  private final String contextId;
  private final IBindingService bindings;
  private final Consumer<Event> keys;
  private final Control control;
  private final Map<MenuItem, String> menuTitles = new HashMap<>();
  private final Listener mnemonicGuard = KeyCapture::refuseMnemonic;
  private boolean capturing;

  public KeyCapture(
      Control control, IWorkbenchPartSite site, String contextId, Consumer<Event> keys) {
    this.control = control;
    this.site = site;
    this.contextId = contextId;
    this.keys = keys;
    bindings = site.getService(IBindingService.class);
    control.addListener(SWT.FocusIn, event -> capture(true));
    control.addListener(SWT.FocusOut, event -> capture(false));
    control.addListener(SWT.Dispose, event -> capture(false));
    control.addListener(SWT.Traverse, event -> event.doit = false);
    control.addListener(SWT.KeyDown, this::keyDown);
  }

  private void capture(boolean on) {
    if (on != capturing) {
      capturing = on;
      bindings.setKeyFilterEnabled(!on);
      if (on) {
        control.getDisplay().addFilter(SWT.Traverse, mnemonicGuard);
        hideMnemonics();
      } else {
        control.getDisplay().removeFilter(SWT.Traverse, mnemonicGuard);
        restoreMnemonics();
      }
    }
  }

  /** Windows offers Alt and a letter to every button and label of the window. */
  private static void refuseMnemonic(Event event) {
    if (event.detail == SWT.TRAVERSE_MNEMONIC && OperatingSystem.CURRENT.isWindows()) {
      event.doit = false;
      event.type = SWT.None;
    }
  }

  /** GTK and Windows open a menu on Alt and its letter before the focused control sees the key. */
  private void hideMnemonics() {
    Menu bar = control.getShell().getMenuBar();
    if (bar != null && !OperatingSystem.CURRENT.isMac()) {
      for (MenuItem item : bar.getItems()) {
        menuTitles.putIfAbsent(item, item.getText());
        item.setText(
            LegacyActionTools.escapeMnemonics(LegacyActionTools.removeMnemonics(item.getText())));
      }
    }
  }

  private void restoreMnemonics() {
    menuTitles.keySet().removeIf(MenuItem::isDisposed);
    menuTitles.forEach(MenuItem::setText);
    menuTitles.clear();
  }

  private void keyDown(Event event) {
    event.doit = false;
    if (event.keyCode == SWT.ALT && capturing) {
      hideMnemonics(); // The workbench writes the titles anew whenever its bindings change.
    }
    int[] accelerators = {
      SWTKeySupport.convertEventToUnmodifiedAccelerator(event),
      SWTKeySupport.convertEventToUnshiftedModifiedAccelerator(event),
      SWTKeySupport.convertEventToModifiedAccelerator(event)
    };
    // The modified forms of a control key name other characters, which must not match.
    for (int i = 0; i < (event.character < ' ' ? 1 : accelerators.length); i++) {
      if (run(bindingOf(accelerators[i]).filter(this::isOurs))) {
        return;
      }
    }
    if ((event.stateMask & SWT.COMMAND) == 0) {
      keys.accept(event);
    } else {
      // No host has a use for Command, so the workbench's own bindings may have it too.
      run(withoutShift(event).or(() -> bindingOf(accelerators[0])));
    }
  }

  private Optional<Binding> withoutShift(Event event) {
    return event.stateMask == SWT.COMMAND && USUAL_WITH_COMMAND.indexOf(event.keyCode) >= 0
        ? bindingOf(SWT.MOD1 | SWT.SHIFT | Character.toUpperCase(event.keyCode))
            .filter(this::isOurs)
        : Optional.empty();
  }

  private Optional<Binding> bindingOf(int accelerator) {
    return Optional.ofNullable(
            bindings.getPerfectMatch(
                KeySequence.getInstance(SWTKeySupport.convertAcceleratorToKeyStroke(accelerator))))
        .filter(binding -> binding.getParameterizedCommand() != null);
  }

  private boolean run(Optional<Binding> binding) {
    binding.ifPresent(found -> CommandActions.execute(site, found.getParameterizedCommand()));
    return binding.isPresent();
  }

  /**
   * The Keys page puts a new binding in the window's context, so the command's owner counts too.
   */
  private boolean isOurs(Binding binding) {
    return contextId.equals(binding.getContextId())
        || binding.getParameterizedCommand().getId().startsWith("org.afterglow.");
  }
}
