package org.afterglow.ui.terminal.internal.tabs;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchPartSite;

/** Adds to the menu of a view's tab, which the workbench fills anew for each click. */
public final class TabMenu {
  /** Where the workbench notes the part whose tab was clicked. It has no API for this menu. */
  private static final String CLICKED_PART = "stack_selected_part";

  private TabMenu() {}

  /** It lasts as long as the control. */
  public static void extend(IWorkbenchPartSite site, Control control, List<IAction> actions) {
    Listener filler =
        event -> {
          if (event.widget instanceof Menu menu
              && menu.getData(CLICKED_PART) == Tabs.partOf(site)) {
            new MenuItem(menu, SWT.SEPARATOR);
            actions.forEach(action -> add(menu, site, action));
          }
        };
    control.getDisplay().addFilter(SWT.Show, filler);
    control.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.Show, filler));
  }

  private static void add(Menu menu, IWorkbenchPartSite site, IAction action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(action.getText());
    item.addListener(
        SWT.Selection,
        event -> {
          site.getPage().activate(site.getPart());
          action.run();
        });
  }
}
