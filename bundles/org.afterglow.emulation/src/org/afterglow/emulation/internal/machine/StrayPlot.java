package org.afterglow.emulation.internal.machine;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.internal.budget.Store;
import org.afterglow.emulation.internal.messages.Messages;
import org.afterglow.support.codes.Ascii;

/**
 * Keeps output that went to the text screen but looks like a Tektronix plot, as that of {@code cat}
 * does for a file without a mode switch, and offers the user to draw it.
 */
public final class StrayPlot implements Store {
  private static final int MAX_MIB = 32;
  private static final int SIGN_BYTES = 16;

  /** GS and a whole address, then another address or a label. */
  private static final String SIGN =
      "\\x1d[ -?][`-\\x7f]{1,2}[ -?][@-_][\\r\\n]*([\\x1c-\\x1f]|[ -?]?([`-\\x7f]{1,2}[ -?]?)?[@-_])";

  private final Chassis chassis;
  private ByteLog kept = new ByteLog();
  private Consumer<byte[]> drawer = codes -> {};
  private boolean starting;
  private boolean keeping;
  private boolean offered;

  StrayPlot(Chassis chassis) {
    this.chassis = chassis;
  }

  /** Each new machine says how it draws. */
  public void drawWith(Consumer<byte[]> action) {
    drawer = action;
  }

  /** A GS has come to the text screen, and the interpreter is about to return. */
  public void mayStart() {
    if (!keeping && chassis.line().host().isLive()) {
      starting = true;
      chassis.route(chassis.input());
    }
  }

  /** Sees the bytes that an interpreter has just read. */
  public void passed(byte[] bytes, int from, int to) {
    if (starting) {
      starting = false;
      keeping = true;
      offered = false;
      kept = new ByteLog();
      kept.add(Ascii.GS);
    } else if (keeping) {
      keep(bytes, from, to);
    }
  }

  private void keep(byte[] bytes, int from, int to) {
    if (kept.size() + to - from > MAX_MIB << 20) {
      keeping = false;
      chassis.events().notice(new Notice(Messages.get("limit.strayPlot", MAX_MIB)));
      return;
    }
    kept.add(bytes, from, to);
    if (!offered) {
      judge();
    }
  }

  private void judge() {
    Matcher sign = Sign.PATTERN.matcher(new String(kept.toArray(), StandardCharsets.ISO_8859_1));
    offered = sign.lookingAt();
    keeping = offered || sign.hitEnd() && kept.size() < SIGN_BYTES;
    if (offered) {
      ByteLog plot = kept;
      Runnable draw = () -> chassis.after(0, () -> draw(plot));
      chassis
          .events()
          .notice(
              new Notice(
                  Messages.get("strayPlot"),
                  Optional.empty(),
                  Optional.of(new Notice.Offer(Messages.get("strayPlot.draw"), draw))));
    }
  }

  private void draw(ByteLog plot) {
    end();
    drawer.accept(plot.toArray());
  }

  /** What comes after the operator's next key is no part of the plot. */
  public void end() {
    keeping = false;
  }

  @Override
  public long bytes() {
    return kept.size();
  }

  @Override
  public boolean shrinkTo(long bytes) {
    end();
    kept.truncate((int) bytes);
    return offered;
  }

  /** Compiled only once a GS has strayed. */
  private static final class Sign {
    static final Pattern PATTERN = Pattern.compile(SIGN);
  }
}
