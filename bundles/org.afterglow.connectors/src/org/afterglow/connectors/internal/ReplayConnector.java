package org.afterglow.connectors.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.afterglow.connection.internal.spi.Pausable;
import org.afterglow.emulation.Clock;
import org.afterglow.support.address.Scheme;
import org.afterglow.support.files.IoErrors;
import org.afterglow.support.files.UserPaths;

/** Plays a file as if a host sent it, at ten bits a byte. What the terminal sends goes nowhere. */
public final class ReplayConnector extends ThreadedConnector implements Pausable {
  private static final int BITS_PER_BYTE = 10;
  private static final int TICK_MILLIS = 15;
  private static final int CHUNK_BYTES = 16 * 1024;

  /** Time that is lost beyond this, as while the screen is held, is not made up in a burst. */
  private static final int MAX_LAG_MILLIS = 250;

  private volatile boolean paused;

  public ReplayConnector() {
    super(Scheme.REPLAY);
  }

  private File file() {
    return UserPaths.resolve("", setting("file").orElse(""));
  }

  @Override
  public String getSettingsSummary() {
    String name = file().getName();
    return setting("baud").map(baud -> Messages.get("replay.summary", name, baud)).orElse(name);
  }

  @Override
  protected String run(Call call) throws IOException, InterruptedException {
    double bytesPerMilli = number("baud", Integer.MAX_VALUE) / (BITS_PER_BYTE * 1000.0);
    byte[] chunk = new byte[CHUNK_BYTES];
    try (InputStream in = call.keep(IoErrors.open(file().toPath()))) {
      call.connected(OutputStream.nullOutputStream());
      double due = 0;
      long then = Clock.SYSTEM.millis();
      int count = 0;
      while (count >= 0 && (due >= 1 && !paused ? !call.isHungUp() : call.lastsFor(TICK_MILLIS))) {
        long now = Clock.SYSTEM.millis();
        due =
            paused
                ? 0
                : Math.min(due + (now - then) * bytesPerMilli, 1 + MAX_LAG_MILLIS * bytesPerMilli);
        then = now;
        count = in.read(chunk, 0, (int) Math.min(due, chunk.length));
        if (count > 0) {
          call.toTerminal().write(chunk, 0, count);
          due -= count;
        }
      }
    }
    return Messages.get("replay.ended", file().getName());
  }

  @Override
  protected String explain(IOException failure, boolean wasAnswered) {
    return Messages.get("replay.unreadable", file(), IoErrors.cause(failure));
  }

  @Override
  public boolean isPaused() {
    return paused;
  }

  @Override
  public void setPaused(boolean on) {
    paused = on;
  }
}
