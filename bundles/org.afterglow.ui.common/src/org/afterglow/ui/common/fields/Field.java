package org.afterglow.ui.common.fields;

import org.eclipse.swt.widgets.Control;

/** The editor of one setting. It deals in the setting's text form, which the form then checks. */
interface Field {
  Control control();

  String text();

  void show(String text);
}
