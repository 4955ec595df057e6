package org.afterglow.emulation.internal.language.tek;

import java.util.List;
import org.afterglow.emulation.plot.TextSize;
import org.afterglow.emulation.setup.Declarations;
import org.afterglow.emulation.setup.Setting;
import org.afterglow.support.text.MessageCatalog;

/** The 4014's straps and switches. */
public final class TekSetup {
  /** What ends a report. */
  public enum Terminator {
    NONE(""),
    CR("\r"),
    CR_EOT("\r\004");

    private final String codes;

    Terminator(String codes) {
      this.codes = codes;
    }

    public String codes() {
      return codes;
    }
  }

  public static final MessageCatalog TEXTS = new MessageCatalog(TekSetup.class);

  private static final Declarations ALPHA = new Declarations(TEXTS, "tekAlpha");
  public static final Setting<TextSize> TEXT_SIZE = ALPHA.choice("tek.textsize", TextSize.LARGE);
  public static final Setting<Boolean> TWO_MARGINS = ALPHA.toggle("tek.twomargins", true);
  public static final Setting<Boolean> PAGE_FULL_BREAK = ALPHA.toggle("tek.pagebreak", false);
  public static final Setting<Boolean> CR_FEEDS_LINE = ALPHA.toggle("tek.crlf", false);
  public static final Setting<Boolean> LF_RETURNS = ALPHA.toggle("tek.lfcr", false);

  private static final Declarations GRAPH = new Declarations(TEXTS, "tekGraph");
  public static final Setting<Terminator> TERMINATOR =
      GRAPH.choice("tek.terminator", Terminator.CR);
  public static final Setting<Boolean> DEL_IS_LOW_Y = GRAPH.toggle("tek.del", true);

  private TekSetup() {}

  /** All of them, for a model that leaves the factory with the given terminator. */
  public static List<Setting<?>> all(Terminator terminator) {
    return List.of(
        TEXT_SIZE,
        TWO_MARGINS,
        PAGE_FULL_BREAK,
        CR_FEEDS_LINE,
        LF_RETURNS,
        TERMINATOR.withDefault(terminator),
        DEL_IS_LOW_Y);
  }
}
