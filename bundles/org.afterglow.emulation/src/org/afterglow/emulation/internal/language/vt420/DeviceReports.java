package org.afterglow.emulation.internal.language.vt420;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.language.vt420.Ctlseqs.sequence;

import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Reports;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.support.codes.Ascii;

/** What a VT420 tells of itself: its identity, and DEC's status reports. */
final class DeviceReports {
  /**
   * Level 4, with 132 columns, a printer, ReGIS, sixels, selective erase, user keys, national and
   * technical characters, a locator, state reports, windows, horizontal scrolling, colour and
   * rectangles.
   */
  private static final String ATTRIBUTES = "?64;1;2;3;4;6;8;9;15;16;17;18;21;22;28;29c";

  /** A VT420. Editors choose what to ask by the version, which is that of the xterm we follow. */
  private static final String VERSION = ">41;379;0c";

  private static final int MACRO_CHECKSUM = 63;

  private final DecCore core;
  private final Conformance conformance;
  private final UserKeys userKeys;

  DeviceReports(DecCore core, Conformance conformance, UserKeys userKeys) {
    this.core = core;
    this.conformance = conformance;
    this.userKeys = userKeys;
    CommandTable table = core.commands();
    Reports.identifyAs(core, ATTRIBUTES);
    table.remove("x");
    table.add(sequence(">c", "DA2", "Secondary device attributes"), this::reportVersion);
    table.add(
        sequence("=c", "DA3", "Tertiary device attributes"),
        conformance.from(Conformance.VT400, this::reportUnit));
    table.add(
        sequence("?n", "DSR", "DEC status report")
            .choosing(
                "subject",
                "6 cursor position",
                "15 printer",
                "25 user-defined keys",
                "26 keyboard",
                "53 locator",
                "55 locator",
                "56 kind of locator",
                "62 macro space",
                "63 checksum of macros",
                "75 data integrity",
                "85 sessions"),
        this::reportStatus);
    table.add(
        csi("\"v")
            .named("DECRQDE", "Request the displayed extent")
            .in("VT420 Programmer Reference Manual", "Reports"),
        conformance.from(Conformance.VT300, p -> reportExtent()));
  }

  /** The report has the same form as the request, so an echo of it must not be answered. */
  private void reportVersion(Parameters parameters) {
    if (parameters.get(0) == 0 && parameters.size() == 1) {
      core.reply(Ascii.CSI + VERSION);
    }
  }

  private void reportUnit(Parameters parameters) {
    if (parameters.get(0) == 0) {
      core.replyString("!|00000000");
    }
  }

  private void reportExtent() {
    Area bounds = core.window().bounds();
    core.reply(Ascii.CSI + bounds.rows() + ";" + bounds.columns() + ";1;1;1\"w");
  }

  private void reportStatus(Parameters parameters) {
    String status = status(parameters.get(0));
    if (!status.isEmpty()) {
      core.reply(Ascii.CSI + status);
    } else if (parameters.get(0) == MACRO_CHECKSUM && conformance.isAtLeast(Conformance.VT400)) {
      core.replyString(Checksum.format(parameters.get(1), 0));
    }
  }

  /** The spool is a printer that is always ready. There is no room for macros, and one session. */
  private String status(int subject) {
    return switch (subject) {
      case 6 ->
          "?"
              + (core.window().addressRow() + 1)
              + ";"
              + (core.window().addressColumn() + 1)
              + from(Conformance.VT300, ";1")
              + "R";
      case 15 -> "?10n";
      case 25 -> from(Conformance.VT200, userKeys.isLocked() ? "?21n" : "?20n");
      case 26 ->
          from(
              Conformance.VT200,
              "?27;1" + from(Conformance.VT300, ";0") + from(Conformance.VT400, ";0") + "n");
      case 53, 55 -> from(Conformance.VT300, "?53n");
      case 56 -> from(Conformance.VT300, "?57;1n");
      case 62 -> from(Conformance.VT400, "0000*{");
      case 75 -> from(Conformance.VT400, "?70n");
      case 85 -> from(Conformance.VT400, "?83n");
      default -> "";
    };
  }

  private String from(int level, String text) {
    return conformance.isAtLeast(level) ? text : "";
  }
}
