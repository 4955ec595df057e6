package org.afterglow.rcp.internal.help;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.afterglow.ui.common.Widgets;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.keys.IBindingService;

/** The keys of Afterglow's commands as they are bound now, by where they work. */
final class KeysDialog extends Dialog {
  private static final String OURS = "org.afterglow.";
  private static final int CHANGE_ID = IDialogConstants.CLIENT_ID;

  private final IWorkbenchWindow window;

  KeysDialog(IWorkbenchWindow window) {
    super(window);
    this.window = window;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Messages.get("keys.title"));
    Composite area = (Composite) super.createDialogArea(parent);
    Widgets.label(area, Messages.get("keys.note"));
    Tree tree = new Tree(area, SWT.BORDER | SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(80), convertHeightInCharsToPixels(28))
        .applyTo(tree);
    new TreeColumn(tree, SWT.LEFT).setText(Messages.get("keys.command"));
    new TreeColumn(tree, SWT.LEFT).setText(Messages.get("keys.key"));
    keys()
        .forEach(
            (context, commands) -> {
              TreeItem group = new TreeItem(tree, SWT.NONE);
              group.setText(context);
              group.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
              commands.forEach(
                  (command, keys) ->
                      new TreeItem(group, SWT.NONE).setText(new String[] {command, keys}));
              group.setExpanded(true);
            });
    tree.getColumn(0).setWidth(convertWidthInCharsToPixels(46));
    tree.getColumn(1).pack();
    return area;
  }

  private Map<String, Map<String, String>> keys() {
    Binding[] all = window.getService(IBindingService.class).getBindings();
    Map<String, Map<String, String>> keys = new TreeMap<>(Comparator.reverseOrder());
    for (Binding binding : all) {
      ParameterizedCommand command = binding.getParameterizedCommand();
      boolean applies =
          binding.getPlatform() == null || binding.getPlatform().equals(SWT.getPlatform());
      if (command != null
          && applies
          && (command.getId().startsWith(OURS) || binding.getContextId().startsWith(OURS))
          && Arrays.stream(all).noneMatch(other -> removes(other, binding))) {
        try {
          keys.computeIfAbsent(
                  window
                      .getService(IContextService.class)
                      .getContext(binding.getContextId())
                      .getName(),
                  context -> new TreeMap<>())
              .merge(
                  command.getName(),
                  binding.getTriggerSequence().format(),
                  (one, other) -> Messages.get("keys.or", one, other));
        } catch (NotDefinedException uninstalled) {
          ILog.of(KeysDialog.class).warn(command.getId(), uninstalled);
        }
      }
    }
    return keys;
  }

  /** The Keys page takes a key away by a binding of it to nothing. */
  private static boolean removes(Binding marker, Binding binding) {
    return marker.getParameterizedCommand() == null
        && marker.getType() == Binding.USER
        && binding.getType() == Binding.SYSTEM
        && marker.getTriggerSequence().equals(binding.getTriggerSequence())
        && marker.getContextId().equals(binding.getContextId());
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, CHANGE_ID, Messages.get("keys.change"), false);
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  @Override
  protected void buttonPressed(int id) {
    close();
    if (id == CHANGE_ID) {
      PreferencesUtil.createPreferenceDialogOn(
              window.getShell(), "org.eclipse.ui.preferencePages.Keys", null, null)
          .open();
    }
  }
}
