package org.afterglow.ui.terminal.internal.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.afterglow.connection.Connectors;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.InvalidAddressException;
import org.afterglow.support.address.Parameter;
import org.afterglow.support.address.Scheme;
import org.afterglow.ui.common.LabelledChoice;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.common.fields.SettingsForm;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;

/** The kind of connection, and under it a field for each parameter that the kind declares. */
final class AddressForm {
  /** A scheme, or one of the connectors that other bundles contribute. */
  private record Kind(Scheme scheme, String connectorId, String label) {
    String key() {
      return scheme == Scheme.CONNECTOR ? connectorId : scheme.id();
    }
  }

  private static final int SETTINGS_HEIGHT = 140;

  private final List<Kind> kinds = new ArrayList<>();
  private final Composite control;
  private final LabelledChoice<Kind> kindChoice;
  private final Composite grid;
  private final Runnable edited;
  private final Map<String, Supplier<String>> fields = new LinkedHashMap<>();

  /** What was typed for each kind, so that a look at another loses nothing. */
  private final Map<Kind, Map<String, String>> typed = new HashMap<>();

  private Kind kind;

  AddressForm(Composite page, Runnable edited) {
    this.edited = edited;
    EnumSet.complementOf(EnumSet.of(Scheme.CONNECTOR))
        .forEach(scheme -> kinds.add(new Kind(scheme, "", scheme.label())));
    Connectors.others().forEach((id, name) -> kinds.add(new Kind(Scheme.CONNECTOR, id, name)));
    kind = kinds.get(0);
    control = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(control);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    kindChoice =
        Rows.choice(
            Rows.grid(control),
            Messages.get("form.kind"),
            Kind::label,
            next -> switchTo(next, remembered(next)));
    grid = Rows.grid(control);
  }

  Control control() {
    return control;
  }

  void show(Address address) {
    Kind named =
        kinds.stream()
            .filter(one -> one.key().equals(Recents.kindOf(address)))
            .findFirst()
            .orElseGet(
                () ->
                    new Kind(Scheme.CONNECTOR, address.get("connector"), address.get("connector")));
    if (!kinds.contains(named)) {
      kinds.add(named); // It is no longer installed, which connecting will say.
    }
    switchTo(named, valuesOf(address));
  }

  private Map<String, String> remembered(Kind wanted) {
    return Optional.ofNullable(typed.get(wanted))
        .or(() -> Recents.lastOfKind(wanted.key()).map(AddressForm::valuesOf))
        .orElseGet(
            () ->
                wanted.scheme() == Scheme.CONNECTOR
                    ? asLines(Connectors.defaultSettings(wanted.connectorId()))
                    : Map.of());
  }

  private static Map<String, String> valuesOf(Address address) {
    return address.scheme() == Scheme.CONNECTOR ? asLines(address.values()) : address.values();
  }

  /** Another bundle's connector declares nothing, so its settings are edited as one text. */
  private static Map<String, String> asLines(Map<String, String> settings) {
    return Map.of(
        "settings",
        settings.entrySet().stream()
            .filter(
                setting ->
                    !setting.getKey().equals("connector") && !Address.isSecret(setting.getKey()))
            .map(setting -> setting.getKey() + "=" + setting.getValue() + "\n")
            .collect(Collectors.joining()));
  }

  private Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    fields.forEach((name, field) -> values.put(name, field.get()));
    return values;
  }

  private void switchTo(Kind next, Map<String, String> values) {
    if (!fields.isEmpty()) {
      typed.put(kind, values());
    }
    kind = next;
    kindChoice.show(kinds, kind);
    fields.clear();
    Arrays.stream(grid.getChildren()).forEach(Control::dispose);
    if (kind.scheme() == Scheme.CONNECTOR) {
      Widgets.label(grid, Messages.get("form.settings"));
      Text text = Rows.align(new Text(grid, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL));
      ((GridData) text.getLayoutData()).heightHint = SETTINGS_HEIGHT;
      text.setToolTipText(Messages.get("form.settingsHint"));
      add("settings", text, values.getOrDefault("settings", ""));
    } else {
      kind.scheme()
          .parameters()
          .forEach(parameter -> add(parameter, values.getOrDefault(parameter.name(), "")));
    }
    Rows.grow(control.getShell());
    edited.run();
  }

  private void add(Parameter parameter, String value) {
    String label = parameter.label();
    String hint = kind.scheme().hint(parameter);
    switch (parameter.type()) {
      case CHOICE, SPEED, DEVICE -> addList(parameter, hint, value);
      case FILE -> add(parameter.name(), Rows.file(grid, label, hint, SWT.OPEN), value);
      case FOLDER ->
          add(
              parameter.name(),
              Rows.path(grid, label, hint, () -> new DirectoryDialog(grid.getShell()).openDialog()),
              value);
      default -> add(parameter.name(), Rows.text(grid, label, hint), value);
    }
  }

  private void add(String name, Text text, String value) {
    text.setText(value);
    register(name, text, text::getText);
  }

  /** The first entry is the hint, which stands for no value. */
  private void addList(Parameter parameter, String hint, String value) {
    Widgets.label(grid, parameter.label());
    boolean fixed = parameter.type() == Parameter.Type.CHOICE;
    Combo combo = Rows.align(new Combo(grid, fixed ? SWT.READ_ONLY : SWT.DROP_DOWN));
    Map<String, String> valuesByLabel =
        new LinkedHashMap<>(hint.isEmpty() ? Map.of() : Map.of(hint, ""));
    parameter.choices().forEach(choice -> valuesByLabel.put(parameter.choiceLabel(choice), choice));
    valuesByLabel.keySet().forEach(combo::add);
    combo.setText(value.isEmpty() ? hint : fixed ? parameter.choiceLabel(value) : value);
    register(
        parameter.name(),
        combo,
        () -> valuesByLabel.getOrDefault(combo.getText(), combo.getText()));
    if (parameter.type() == Parameter.Type.DEVICE) {
      Job.createSystem(
              Scheme.SERIAL.label(),
              (ICoreRunnable)
                  monitor -> {
                    List<String> devices = Connectors.serialDevices();
                    UiThread.post(combo, () -> offer(combo, devices));
                  })
          .schedule();
    }
  }

  private static void offer(Combo combo, List<String> devices) {
    devices.forEach(combo::add);
    if (combo.getText().isEmpty() && !devices.isEmpty()) {
      combo.select(0);
    }
  }

  private void register(String name, Control editor, Supplier<String> value) {
    editor.setData(SettingsForm.SETTING_KEY, name);
    editor.addListener(SWT.Modify, event -> edited.run());
    fields.put(name, value);
  }

  Address read() throws InvalidAddressException {
    if (kind.scheme() != Scheme.CONNECTOR) {
      return Address.of(kind.scheme(), values()).seenFrom("");
    }
    Map<String, String> settings = new HashMap<>();
    for (String line :
        values().getOrDefault("settings", "").lines().filter(text -> !text.isBlank()).toList()) {
      String[] sides = line.split("=", 2);
      if (sides.length < 2) {
        throw new InvalidAddressException(Messages.get("form.badLine"));
      }
      settings.put(sides[0], sides[1]);
    }
    settings.put("connector", kind.connectorId());
    return Address.of(Scheme.CONNECTOR, settings);
  }
}
