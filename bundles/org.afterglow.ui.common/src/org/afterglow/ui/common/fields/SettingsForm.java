package org.afterglow.ui.common.fields;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingGroup;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.emulation.setup.Settings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Editors for a list of settings, each with its label and help. Several groups get a tab each. */
public final class SettingsForm {
  /** The data key under which each editor's control carries its setting's key. */
  public static final String SETTING_KEY = "org.afterglow.setting";

  /** How much a form shows. */
  public enum Shape {
    /** A tab for each group, with help under each field. */
    TABS,
    /** One list, with help under each field. */
    LIST,
    /** One list, with help in tool tips only. */
    COMPACT
  }

  private static final int HELP_WIDTH = 380;
  private static final int CHECK_BOX_INDENT = 22;

  private final Map<Setting<?>, Field> fields = new LinkedHashMap<>();
  private final Runnable edited;
  private final Composite control;
  private boolean showing;

  /** {@code edited} runs after each change by the user. */
  public SettingsForm(Composite parent, List<Setting<?>> settings, Shape shape, Runnable edited) {
    this.edited = edited;
    Map<SettingGroup, List<Setting<?>>> groups = SettingGroup.sort(settings);
    if (shape == Shape.TABS && groups.size() > 1) {
      CTabFolder tabs = new CTabFolder(parent, SWT.BORDER);
      groups.forEach(
          (group, members) -> {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(" " + group.label() + " ");
            tab.setControl(section(tabs, members, shape, 10));
          });
      tabs.setSelection(0);
      control = tabs;
    } else {
      control = section(parent, settings, shape, 0);
    }
    GridDataFactory.fillDefaults().grab(true, shape == Shape.TABS).applyTo(control);
  }

  private Composite section(Composite parent, List<Setting<?>> settings, Shape shape, int margin) {
    Composite section = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .margins(margin, margin)
        .spacing(10, shape == Shape.COMPACT ? 5 : 2)
        .applyTo(section);
    for (Setting<?> setting : settings) {
      Field field = Fields.create(section, setting, this::onEdit);
      field.control().setData(SETTING_KEY, setting.key());
      field.control().setToolTipText(setting.help());
      fields.put(setting, field);
      if (shape != Shape.COMPACT) {
        help(section, setting);
      }
    }
    return section;
  }

  private static void help(Composite section, Setting<?> setting) {
    Label help = new Label(section, SWT.WRAP);
    help.setText(setting.help());
    FontDescriptor font =
        FontDescriptor.createFrom(JFaceResources.getDialogFont())
            .increaseHeight(-1)
            .setStyle(SWT.ITALIC);
    help.setFont(new LocalResourceManager(JFaceResources.getResources(), help).create(font));
    int indent = setting.type() instanceof SettingType.Toggle ? CHECK_BOX_INDENT : 0;
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .indent(indent, 0)
        .hint(HELP_WIDTH, SWT.DEFAULT)
        .applyTo(help);
    GridDataFactory.swtDefaults().span(2, 1).hint(1, 3).applyTo(new Label(section, SWT.NONE));
  }

  private void onEdit() {
    if (!showing) {
      edited.run();
    }
  }

  public Control control() {
    return control;
  }

  public void show(Settings values) {
    showing = true;
    fields.forEach((setting, field) -> field.show(values.text(setting)));
    showing = false;
  }

  /** The given settings with the form's values; the error names a field and what it allows. */
  public Settings read(Settings base) throws InvalidSettingException {
    Settings result = base;
    for (Map.Entry<Setting<?>, Field> entry : fields.entrySet()) {
      Setting<?> setting = entry.getKey();
      String text = entry.getValue().text();
      if (setting.type().parse(text).isEmpty()) {
        throw new InvalidSettingException(
            Fields.TEXTS.get("invalid", setting.label(), setting.type().allowed()));
      }
      result = result.with(setting.key(), text);
    }
    return result.choosing(base.differencesFrom(result));
  }
}
