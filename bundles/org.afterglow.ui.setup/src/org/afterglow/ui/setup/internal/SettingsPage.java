package org.afterglow.ui.setup.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.emulation.setup.HardcopySettings;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.PlotSettings;
import org.afterglow.emulation.setup.PrinterSettings;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.ui.common.LabelledChoice;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.common.fields.SettingsForm;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * A page of settings of one profile. In {@code plugin.xml}, the text after the class name says
 * which: a topic, or a model's id.
 */
public final class SettingsPage extends DraftPage implements IExecutableExtension {
  private static final String ESSENTIALS = "essentials";
  private static final Map<String, List<Setting<?>>> TOPICS =
      Map.of(
          ESSENTIALS,
          List.of(Appearance.FONT, Appearance.FONT_SIZE, Appearance.COLORS),
          "appearance",
          Appearance.ALL,
          "connection",
          ConnectionSettings.ALL,
          "plot",
          PlotSettings.ALL,
          "hardcopy",
          Stream.concat(HardcopySettings.ALL.stream(), PrinterSettings.ALL.stream()).toList());

  private final List<Runnable> refreshers = new ArrayList<>();
  private List<Setting<?>> settings = List.of();
  private Optional<TerminalModel> model = Optional.empty();
  private boolean choosesModel;
  private Optional<SettingsForm> form = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    String subject = String.valueOf(data);
    model = Models.find(subject);
    settings =
        model.isPresent()
            ? model.get().settings()
            : Objects.requireNonNull(TOPICS.get(subject), subject);
    choosesModel = subject.equals(ESSENTIALS);
  }

  @Override
  void fill(Composite page) {
    Composite heading = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 5).applyTo(heading);
    LabelledChoice<Profile> profiles =
        new LabelledChoice<>(
            heading,
            Messages.get("page.profile"),
            Profile::name,
            profile -> {
              draft().select(profile);
              refresh();
            });
    refreshers.add(() -> profiles.show(draft().set().profiles(), draft().selected()));
    if (choosesModel) {
      LabelledChoice<TerminalModel> models =
          new LabelledChoice<>(
              heading,
              Messages.get("page.model"),
              TerminalModel::label,
              chosen -> draft().put(draft().selected().withModel(chosen.id())));
      refreshers.add(() -> models.show(Models.all(), draft().selected().model()));
    }
    if (model.isPresent()) {
      Label note = Widgets.label(page, "");
      refreshers.add(() -> Widgets.setPlainText(note, modelNote()));
    }
    SettingsForm.Shape shape =
        settings.size() > 6 ? SettingsForm.Shape.TABS : SettingsForm.Shape.LIST;
    form = Optional.of(new SettingsForm(page, settings, shape, this::edited));
    if (settings.contains(Appearance.COLORS)) {
      TextSample sample = new TextSample(page, this::values);
      refreshers.add(sample::redraw);
    }
  }

  private String modelNote() {
    TerminalModel used = draft().selected().model();
    return Messages.get(
        model.equals(Optional.of(used)) ? "page.modelInUse" : "page.modelNotInUse", used.label());
  }

  private Settings values() {
    Profile profile = draft().selected();
    return profile.settings(model.orElse(profile.model()));
  }

  @Override
  void refresh() {
    form.ifPresent(fields -> fields.show(values()));
    showState(null);
  }

  private void edited() {
    try {
      draft().put(draft().selected().with(form.get().read(values())));
      showState(null);
    } catch (InvalidSettingException invalid) {
      showState(invalid.getMessage());
    }
  }

  private void showState(@Nullable String error) {
    setErrorMessage(error);
    setValid(error == null);
    List<String> problems = draft().selected().problems();
    setMessage(problems.isEmpty() ? null : Messages.get("page.badValue", problems.get(0)), WARNING);
    refreshers.forEach(Runnable::run);
  }

  @Override
  protected void performDefaults() {
    Profile profile = draft().selected();
    Settings factory = model.orElse(profile.model()).factorySettings();
    profile = profile.with(values().withValuesOf(factory, settings));
    draft().put(choosesModel ? profile.withModel(Models.everyday().id()) : profile);
    refresh();
    super.performDefaults();
  }
}
