package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.plot.TextSize;
import org.afterglow.emulation.setup.Appearance;
import org.afterglow.emulation.setup.CommonSettings;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.common.fields.SettingsForm;
import org.afterglow.ui.plot.Plots;
import org.eclipse.jface.preference.IPreferencePage;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each page changes a value, and a live terminal follows. */
class PreferencesTest extends WorkbenchCase {
  private static final String ROOT = "org.afterglow.preferences";

  private static void onPage(String id, ThrowingConsumer<Shell> steps) {
    Ui.inDialog(
        () ->
            PreferencesUtil.createPreferenceDialogOn(Ui.shell(), id, new String[] {id}, null)
                .open(),
        steps);
  }

  private static void change(String id, ThrowingConsumer<Shell> steps) {
    onPage(
        id,
        dialog -> {
          steps.accept(dialog);
          Ui.click(dialog, "Apply and Close");
        });
  }

  private static void toggle(Shell dialog, String key) {
    Button box = Ui.field(dialog, key, Button.class);
    box.setSelection(!box.getSelection());
    box.notifyListeners(SWT.Selection, new Event());
  }

  private static Set<Object> keysOn(String id) {
    Set<Object> keys = new HashSet<>();
    onPage(
        id,
        dialog ->
            Ui.all(dialog, Control.class)
                .forEach(control -> keys.add(control.getData(SettingsForm.SETTING_KEY))));
    keys.remove(null);
    return keys;
  }

  private static Set<Object> keys(List<Setting<?>> settings) {
    return settings.stream().map(Setting::key).collect(Collectors.toSet());
  }

  @Test
  void everyDeclaredSettingIsOnAPage() {
    Set<Object> common = new HashSet<>();
    List.of("appearance", "connection", "plot", "hardcopy")
        .forEach(topic -> common.addAll(keysOn(ROOT + "." + topic)));
    assertEquals(keys(CommonSettings.ALL), common);
    for (TerminalModel model : Models.all()) {
      assertEquals(keys(model.settings()), keysOn(ROOT + "." + model.id()), model.id());
    }
  }

  @Test
  void modelFontAndColoursChangeInTheOpenView() throws Exception {
    Session session = shell("xterm");
    int columns = session.terminal().screen().columns();
    change(
        ROOT,
        dialog -> {
          Ui.field(dialog, "font.size", Text.class).setText("22");
          Ui.choose(Ui.field(dialog, "colors", Combo.class), "Black on paper");
        });
    Ui.await("larger cells", () -> session.terminal().screen().columns() < columns * 0.6);
    Ui.await("paper", () -> Ui.count(session.canvas(), 0xFBF8F0) > 100_000);
    change(ROOT, dialog -> Ui.choose(Ui.all(dialog, Combo.class).get(1), "DEC VT52"));
    session.awaitLabel("DEC VT52");
    session.awaitLabel("started with TERM=xterm-256color");
    session.awaitText("ready>");
    onPage(
        ROOT,
        dialog -> {
          Ui.click(dialog, "Restore Defaults");
          Ui.click(dialog, "Apply");
          assertEquals(Models.everyday().factorySettings(), session.terminal().settings());
        });
  }

  @Test
  void appearancePlotAndHardcopyPages() throws Exception {
    Session session = shell("xterm");
    session.enter("printf '\\033\\014plot\\033\\003'");
    Canvas plot = PlotViewTest.panel().canvas().control();
    change(
        ROOT + ".appearance",
        dialog -> {
          Ui.choose(Ui.field(dialog, "colors", Combo.class), "Amber phosphor");
          Ui.field(dialog, "brightness", Text.class).setText("50");
          Ui.choose(Ui.field(dialog, "bell", Combo.class), "Flash the screen");
        });
    session.enter("while :; do printf '\\a'; sleep 0.05; done");
    Ui.await("a flash in half-bright amber", () -> Ui.count(session.canvas(), 0x8A5E01) > 100_000);
    change(
        ROOT + ".plot",
        dialog -> Ui.choose(Ui.field(dialog, "plot.colors", Combo.class), "Black on paper"));
    Ui.await("a white plot", () -> Ui.count(plot, 0xFFFFFF) > 100_000);
    change(
        ROOT + ".hardcopy",
        dialog -> Ui.field(dialog, "hardcopy.linewidth", Text.class).setText("9"));
    Ui.page().activate(Ui.page().findView(Plots.VIEW_ID));
    Ui.inDialog(
        () -> Ui.command("org.afterglow.ui.plot.export"),
        dialog -> assertEquals("9", Ui.field(dialog, "hardcopy.linewidth", Text.class).getText()));
  }

  @Test
  void theConnectionPageSetsWhatStartsNext() throws Exception {
    Session session = run("xterm", List.of());
    change(
        ROOT + ".connection",
        dialog -> Ui.field(dialog, "local.command", Text.class).setText("echo from the profile"));
    Ui.command("org.afterglow.ui.terminal.restart");
    session.awaitRow("from the profile");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xterm", "vt100", "vt102", "vt52"})
  void aFunctionKeyFromTheTableReachesTheHost(String model) throws Exception {
    Session session = runScript(model, "echo ready; exec cat");
    session.awaitRow("ready");
    change(
        ROOT + "." + model,
        dialog -> {
          Table table = Ui.field(dialog, "functionkeys", Table.class);
          table.select(5);
          table.notifyListeners(SWT.Selection, new Event());
          Ui.all(table.getParent(), Text.class).get(0).setText("a, b\\r");
        });
    session.terminal().press(Key.F6, Modifiers.NONE);
    session.awaitText("a, b\na, b");
  }

  @Test
  void theTabRulerAndTheAnswerback() throws Exception {
    Session session = shell("vt100");
    change(
        ROOT + ".vt100",
        dialog -> {
          Ui.field(dialog, "answerback", Text.class).setText("lab\\r");
          Ui.click(dialog, "Clear All");
          Canvas ruler =
              Ui.all(Ui.field(dialog, "tabs", Text.class).getParent().getParent(), Canvas.class)
                  .get(0);
          Event click = new Event();
          click.x = (int) (ruler.getClientArea().width * 19.5 / 66);
          ruler.notifyListeners(SWT.MouseDown, click);
        });
    session.enter("printf '\\005'; read -s who; printf '\\t%s\\n' $who");
    session.awaitRow(" ".repeat(19) + "lab");
  }

  @Test
  void the4014Page() throws Exception {
    Session session = run("tek4014", List.of(), "sleep", "60");
    change(
        ROOT + ".tek4014",
        dialog -> {
          Ui.choose(Ui.field(dialog, "tek.textsize", Combo.class), "133 columns, 64 lines");
          toggle(dialog, "localecho");
        });
    session.terminal().type('x', Modifiers.NONE);
    assertEquals(TextSize.TINY, session.terminal().plots().current().texts(true).get(0).size());
  }

  @Test
  void anInvalidValueIsRefusedWithItsRangeAndCancelKeepsNothing() {
    onPage(
        ROOT + ".appearance",
        dialog -> {
          toggle(dialog, "keyclick");
          Ui.field(dialog, "font.size", Text.class).setText("300");
          assertEquals(
              "Font size must be a whole number from 5 to 72.",
              ((IPreferencePage) ((PreferenceDialog) dialog.getData()).getSelectedPage())
                  .getErrorMessage());
          assertFalse(Ui.button(dialog, "Apply and Close").isEnabled());
          Ui.click(dialog, "Cancel");
        });
    assertEquals(Map.of(), Services.profiles().defaultProfile().entries());
  }

  @Test
  void profilesAreCreatedDuplicatedRenamedDeletedAndMadeDefault() throws Exception {
    Services.profiles().save(Services.profiles().defaultProfile().withModel("vt102"));
    change(
        ROOT + ".profiles",
        dialog -> {
          for (List<String> step :
              List.of(
                  List.of("Duplicate...", "Copy"),
                  List.of("Rename...", "Lab & VAX"),
                  List.of("Make Default"),
                  List.of("New...", "Spare"),
                  List.of("Delete"))) {
            if (step.size() == 1) {
              Ui.click(dialog, step.get(0));
            } else {
              Ui.inDialog(
                  () -> Ui.click(dialog, step.get(0)),
                  name -> {
                    Ui.all(name, Text.class).get(0).setText("default");
                    assertFalse(Ui.button(name, "OK").isEnabled(), "a name that is taken");
                    Ui.all(name, Text.class).get(0).setText(step.get(1));
                    Ui.click(name, "OK");
                  });
            }
          }
        });
    assertEquals(
        List.of("Default", "Lab & VAX"),
        Services.profiles().profiles().stream().map(Profile::name).toList());
    Ui.command("org.afterglow.ui.terminal.new");
    Terminal opened = Services.emulation().active().orElseThrow();
    assertEquals(
        List.of("Lab & VAX", "vt102"),
        List.of(
            Services.profiles().profileOrDefault(opened.profileId()).name(), opened.model().id()));
  }

  @Test
  void setUpMovesBetweenWorkingSavedAndFactorySettings() throws Exception {
    Session session = shell("vt100");
    session.enter("printf '\\033[?5h'");
    Ui.await("the host's change", () -> session.terminal().screen().isReversed());
    Ui.inDialog(
        () -> Ui.command("org.afterglow.ui.setup.setUp"),
        dialog -> {
          assertTrue(Ui.field(dialog, "reversescreen", Button.class).getSelection());
          assertEquals(Map.of(), Services.profiles().defaultProfile().entries());
          Ui.click(dialog, "Save");
          assertEquals(
              Map.of("vt100:reversescreen", "on"), Services.profiles().defaultProfile().entries());
          Ui.click(dialog, "Restore Defaults");
          assertFalse(session.terminal().screen().isReversed());
          Ui.click(dialog, "Recall");
          assertTrue(session.terminal().screen().isReversed());
          toggle(dialog, "reversescreen");
          Ui.click(dialog, "OK");
        });
    assertFalse(session.terminal().screen().isReversed());
    session.terminal().reset();
    assertTrue(session.terminal().screen().isReversed());
  }

  @Test
  void aDamagedStoredValueIsToldInANewTerminal() throws Exception {
    Services.profiles()
        .save(
            new Profile(
                "default", "Default", "xterm", Map.of("font.size", "huge", "colors", "green")));
    Session session = shell("xterm");
    session.awaitLabel("font.size must be a whole number from 5 to 72, not \"huge\"");
    assertEquals(Appearance.Scheme.GREEN, session.terminal().settings().get(Appearance.COLORS));
  }
}
