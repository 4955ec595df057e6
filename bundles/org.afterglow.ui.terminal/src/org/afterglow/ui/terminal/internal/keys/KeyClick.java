package org.afterglow.ui.terminal.internal.keys;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Plays a short click. Without a sound device it stays silent. */
public final class KeyClick {
  private static final AudioFormat FORMAT = new AudioFormat(44_100, 16, 1, true, false);
  private static final int SAMPLES = 400;
  private static final double PITCH_HERTZ = 2200;

  /** Clicks that come faster than they can be played are dropped. */
  private static final Job PLAYER =
      Job.createSystem("Afterglow key click", (ICoreRunnable) monitor -> sound());

  private KeyClick() {}

  public static void play() {
    PLAYER.schedule();
  }

  private static void sound() {
    ByteBuffer wave = ByteBuffer.allocate(2 * SAMPLES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < SAMPLES; i++) {
      wave.putShort(
          (short)
              (9000
                  * Math.exp(-6.0 * i / SAMPLES)
                  * Math.sin(2 * Math.PI * PITCH_HERTZ * i / FORMAT.getSampleRate())));
    }
    try (SourceDataLine line = AudioSystem.getSourceDataLine(FORMAT)) {
      line.open(FORMAT);
      line.start();
      line.write(wave.array(), 0, wave.capacity());
      line.drain();
    } catch (LineUnavailableException | IllegalArgumentException noDevice) {
      return; // The setting's help says that a click needs one.
    }
  }
}
