package org.afterglow.emulation.internal.model.xterm;

import java.util.ArrayList;
import java.util.List;
import org.afterglow.emulation.internal.language.dec.DecSetup;
import org.afterglow.emulation.internal.language.sixel.SixelSetup;
import org.afterglow.emulation.internal.language.tek.TekSetup;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.support.text.MessageCatalog;

/** The settings that only xterm has, and its choice of the DEC and 4014 ones. */
final class XtermSetup {
  static final MessageCatalog TEXTS = new MessageCatalog(XtermSetup.class);

  private static final Declarations KEYS = new Declarations(TEXTS, DecSetup.BACKSPACE.group());
  static final Setting<Boolean> ALT_SENDS_ESCAPE = KEYS.toggle("altescape", true);
  static final Setting<Boolean> APPLICATION_KEYPAD = KEYS.toggle("applicationkeypad", false);

  private static final Declarations LINE = new Declarations(TEXTS, DecSetup.ANSWERBACK.group());
  static final Setting<Boolean> CLIPBOARD = LINE.toggle("host.clipboard", false);

  static final Setting<Boolean> RESIZE = LINE.toggle("host.resize", false);

  private static final Declarations SCREEN = new Declarations(TEXTS, DecSetup.AUTO_WRAP.group());
  static final Setting<Boolean> GRAPHEMES = SCREEN.toggle("graphemes", false);

  private static final Declarations GRAPH = new Declarations(TEXTS, TekSetup.TERMINATOR.group());
  static final Setting<Boolean> AUTO_GRAPHICS = GRAPH.toggle("tek.autoenter", true);

  private XtermSetup() {}

  static List<Setting<?>> all() {
    List<Setting<?>> all =
        new ArrayList<>(
            List.of(
                DecSetup.REVERSE_SCREEN,
                DecSetup.AUTO_WRAP,
                DecSetup.NEW_LINE,
                GRAPHEMES,
                DecSetup.BACKSPACE,
                DecSetup.AUTO_REPEAT,
                ALT_SENDS_ESCAPE,
                APPLICATION_KEYPAD,
                DecSetup.FUNCTION_KEYS,
                DecSetup.ANSWERBACK,
                DecSetup.XON_XOFF.withDefault(false),
                DecSetup.LOCAL_ECHO,
                CLIPBOARD,
                RESIZE));
    all.addAll(TekSetup.all(TekSetup.Terminator.NONE));
    all.add(AUTO_GRAPHICS);
    all.addAll(SixelSetup.ALL);
    return all;
  }
}
