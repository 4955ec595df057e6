package org.afterglow.ui.common.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.afterglow.emulation.setup.CheckedLine;
import org.afterglow.emulation.setup.ControlText;
import org.afterglow.emulation.setup.KeyTable;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.emulation.setup.TabColumns;
import org.afterglow.support.codes.Ascii;
import org.afterglow.support.text.MessageCatalog;
import org.afterglow.ui.common.Colors;
import org.afterglow.ui.common.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;

/** Chooses and builds the editor for a setting's type. */
final class Fields {
  static final MessageCatalog TEXTS = new MessageCatalog(Fields.class);

  private record Simple(Control control, Supplier<String> reader, Consumer<String> writer)
      implements Field {
    @Override
    public String text() {
      return reader.get();
    }

    @Override
    public void show(String text) {
      writer.accept(text);
    }
  }

  private static final int NUMBER_WIDTH = 60;
  private static final int TEXT_WIDTH = 200;

  private Fields() {}

  /** Adds a field, with its label, to a two-column grid. */
  static Field create(Composite parent, Setting<?> setting, Runnable edited) {
    SettingType<?> type = setting.type();
    if (type instanceof SettingType.Toggle) {
      return toggle(parent, setting.label(), edited);
    }
    Label label = Widgets.label(parent, TEXTS.get("label", setting.label()));
    boolean wide = type instanceof TabColumns || type instanceof KeyTable;
    GridDataFactory.swtDefaults().span(wide ? 2 : 1, 1).applyTo(label);
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(wide ? 1 : 2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).span(wide ? 2 : 1, 1).applyTo(row);
    Field field = editor(row, setting, edited);
    field
        .control()
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = setting.label()));
    return field;
  }

  private static Field editor(Composite row, Setting<?> setting, Runnable edited) {
    SettingType<?> type = setting.type();
    if (type instanceof SettingType.Range range) {
      Text text = text(row, edited);
      GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(text);
      Widgets.label(row, range.unit());
      return of(text);
    } else if (type instanceof SettingType.Choice<?> choice) {
      return choice(row, choice, edited);
    } else if (type instanceof SettingType.Color color) {
      return color(row, color, edited);
    } else if (type instanceof SettingType.Line line) {
      return line.meaning() == SettingType.Meaning.FONT_FAMILY
          ? fontFamily(row, edited)
          : line(row, line, edited);
    } else if (type instanceof CheckedLine) {
      return of(text(row, edited));
    } else if (type instanceof ControlText) {
      return controlText(row, edited);
    } else if (type instanceof TabColumns tabs) {
      return new TabRuler(row, tabs, edited);
    } else if (type instanceof KeyTable keys) {
      return new KeyTableField(row, keys, edited);
    }
    throw new IllegalArgumentException("no editor for " + setting.key());
  }

  static Text text(Composite row, Runnable edited) {
    Text text = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(TEXT_WIDTH, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(SWT.Modify, event -> edited.run());
    return text;
  }

  private static Field of(Text text) {
    return new Simple(text, text::getText, text::setText);
  }

  private static Field toggle(Composite parent, String label, Runnable edited) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(label);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
    box.addListener(SWT.Selection, event -> edited.run());
    SettingType.Toggle type = new SettingType.Toggle();
    return new Simple(
        box,
        () -> type.format(box.getSelection()),
        text -> box.setSelection(type.parse(text).orElse(false)));
  }

  private static Field choice(Composite row, SettingType.Choice<?> choice, Runnable edited) {
    Combo combo = new Combo(row, SWT.READ_ONLY);
    List<String> ids = new ArrayList<>();
    for (SettingType.Option<?> option : choice.options()) {
      ids.add(option.id());
      combo.add(option.label());
    }
    combo.addListener(SWT.Selection, event -> edited.run());
    return new Simple(
        combo, () -> ids.get(combo.getSelectionIndex()), id -> combo.select(ids.indexOf(id)));
  }

  private static Field color(Composite row, SettingType.Color type, Runnable edited) {
    ColorSelector selector = new ColorSelector(row);
    selector.addListener(event -> edited.run());
    return new Simple(
        selector.getButton(),
        () -> type.format(Colors.rgb(selector.getColorValue())),
        text -> selector.setColorValue(Colors.of(type.parse(text).orElse(0)).getRGB()));
  }

  private static Field line(Composite row, SettingType.Line type, Runnable edited) {
    Text text = text(row, edited);
    if (type.meaning() == SettingType.Meaning.FOLDER) {
      Widgets.button(
          row,
          TEXTS.get("browse"),
          () -> new DirectoryDialog(row.getShell()).openDialog().ifPresent(text::setText));
    }
    if (type.meaning() == SettingType.Meaning.FILE) {
      Widgets.button(
          row,
          TEXTS.get("browse"),
          () -> new FileDialog(row.getShell(), SWT.OPEN).openDialog().ifPresent(text::setText));
    }
    return of(text);
  }

  private static Field fontFamily(Composite row, Runnable edited) {
    Combo combo = new Combo(row, SWT.DROP_DOWN);
    GridDataFactory.fillDefaults().grab(true, false).hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(combo);
    String ideFont = TEXTS.get("ideFont");
    combo.add(ideFont);
    FixedWidthFonts.names(row).forEach(combo::add);
    combo.addListener(SWT.Modify, event -> edited.run());
    return new Simple(
        combo,
        () -> combo.getText().equals(ideFont) ? "" : combo.getText(),
        name -> combo.setText(name.isEmpty() ? ideFont : name));
  }

  /** A text with a menu that inserts control characters by name. */
  private static Field controlText(Composite row, Runnable edited) {
    Text text = text(row, edited);
    text.setFont(JFaceResources.getTextFont());
    Menu menu = new Menu(text);
    text.addListener(SWT.Dispose, event -> menu.dispose());
    for (int code :
        new int[] {
          Ascii.CR, Ascii.LF, Ascii.ESC, Ascii.HT, Ascii.FF, Ascii.BS, Ascii.NUL, Ascii.ETX,
          Ascii.FS, Ascii.GS
        }) {
      String escaped = new ControlText(1).format(Character.toString(code));
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(TEXTS.get("control." + code) + "\t" + escaped);
      item.addListener(SWT.Selection, event -> text.insert(escaped));
    }
    Widgets.button(row, TEXTS.get("insertControl"), () -> menu.setVisible(true));
    return of(text);
  }
}
