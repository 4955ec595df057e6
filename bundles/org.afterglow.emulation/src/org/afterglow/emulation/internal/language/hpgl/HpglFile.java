package org.afterglow.emulation.internal.language.hpgl;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.internal.file.FileLanguage;
import org.afterglow.emulation.internal.file.ShellText;
import org.afterglow.emulation.setup.Setting;

/** A plotter file. It has no mark of its own, so it is known by a line that starts like a plot. */
public record HpglFile(String modelId) implements FileLanguage {
  private static final String MNEMONIC =
      "(?:A[APR]|BP|C[AIOST]|D[FIRT]|E[ACRW]|FT|I[MNPW]|L[ABOT]|NP|O[AEFHIOPSW]|P[ACDEGMRSTUW]"
          + "|R[AOR]|S[CILMPRS]|T[LR]|VS|W[GU])";
  private static final String INSTRUCTION = MNEMONIC + "[-+\\d,. ]*+";

  /** Device controls, a printer's commands, and padding. */
  private static final String LEAD =
      "(?:\\e\\.[@-Z()][\\d;]*+:?|\\eE|\\e[%&*(][-+.\\da-z]{0,40}+[@-Z]|@PJL.*+|[\\s;\\x03\\f]){0,99}+";

  private static final Pattern START =
      Pattern.compile(
          "(?m)(?:\\A|^(?! *+[\\r\\n]))"
              + LEAD
              + "(?:(?i:"
              + INSTRUCTION
              + ";[;\\s]{0,99}+"
              + MNEMONIC
              + ")|(?=(?s:.{0,60})\\d)(?:"
              + INSTRUCTION
              + "[;\\s]{0,99}+){3})|\\e%-?[0-3]B");

  /** What script(1) writes last. */
  private static final String END_OF_LOG = "\nScript done";

  @Override
  public int start(String head) {
    Matcher start = START.matcher(head);
    return start.find() ? start.start() : -1;
  }

  @Override
  public List<Setting<?>> settings() {
    return HpglSetup.all();
  }

  /** In a log, the shell's text goes from each return of the prompt to the next plot. */
  @Override
  public byte[] codes(byte[] file, int start) {
    if (start == 0) {
      return file;
    }
    String prompt = ShellText.promptBefore(file, start);
    String text = new String(file, StandardCharsets.ISO_8859_1);
    // A short prompt could be part of a label, unless an instruction has just ended.
    Matcher end =
        Pattern.compile(
                prompt.isEmpty()
                    ? END_OF_LOG
                    : END_OF_LOG + "|(?<=[;\\x03\\r\\n\\d])" + Pattern.quote(prompt))
            .matcher(text);
    Matcher next = START.matcher(text);
    ByteArrayOutputStream plots = new ByteArrayOutputStream();
    int from = start;
    while (from < file.length) {
      int to = end.find(from + 1) ? end.start() : file.length;
      plots.write(file, from, to - from);
      from = to < file.length && next.find(to + 1) ? next.start() : file.length;
    }
    return plots.toByteArray();
  }
}
