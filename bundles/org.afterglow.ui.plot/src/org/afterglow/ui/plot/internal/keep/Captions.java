package org.afterglow.ui.plot.internal.keep;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import org.afterglow.emulation.internal.archive.KeptPage;

/** How a kept page is described, in the user's locale and time zone. */
public final class Captions {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofLocalizedTime(FormatStyle.MEDIUM);
  private static final DateTimeFormatter BOTH =
      DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM);

  private Captions() {}

  public static LocalDateTime begun(KeptPage page) {
    return LocalDateTime.ofInstant(page.time(), ZoneId.systemDefault());
  }

  public static String day(LocalDate day) {
    return DAY.format(day);
  }

  /** Its name, or else its time of day. */
  public static String brief(KeptPage page) {
    return page.note().name().isEmpty() ? TIME.format(begun(page)) : page.note().name();
  }

  /** Its name, if it has one, and when it was begun. */
  public static String full(KeptPage page) {
    LocalDateTime begun = begun(page);
    String time = (begun.toLocalDate().equals(LocalDate.now()) ? TIME : BOTH).format(begun);
    return page.note().name().isEmpty() ? time : page.note().name() + "  ·  " + time;
  }
}
