package org.afterglow.emulation.internal.language.sixel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.internal.budget.Account;
import org.afterglow.emulation.internal.budget.Claim;
import org.afterglow.emulation.plot.PlotImage;

/**
 * The pixels of a picture that is being drawn, a band of six rows at a time. Index 0 is a pixel
 * that was never drawn. Only what is drawn takes memory, whatever size the host declares.
 */
final class Bitmap {
  private static final int BAND_ROWS = 6;
  private static final char[] BLANK = {};

  /** The finished rows, each as often as a pixel is tall. */
  private final List<char[]> rows = new ArrayList<>();

  private final char[][] band = {BLANK, BLANK, BLANK, BLANK, BLANK, BLANK};
  private final Account account;
  private long bytes;
  private boolean refused;
  private int bandWidth;

  /** A bit for each row of the band that has ink. */
  private int bandBits;

  private int bandTop;
  private int tallness = 1;
  private int width;
  private int declaredHeight;
  private boolean clipped;

  Bitmap(Account account) {
    this.account = account;
  }

  /** How many times as tall as wide a pixel is. */
  void setTallness(int factor) {
    tallness = factor;
  }

  /** The least size. One beyond the limits is not taken. */
  void declare(int columns, int lines) {
    boolean fits = PlotImage.fits(columns, (long) lines * tallness);
    width = fits ? columns : 0;
    declaredHeight = fits ? lines : 0;
    clipped |= !fits;
  }

  /** Whether something was left out for its size. */
  boolean isClipped() {
    return clipped;
  }

  /** Inks the rows of the band that {@code bits} has, from the top in bit 0, in one column. */
  void draw(int x, int bits, char index) {
    if (x < bandWidth || widen(x + 1) > x) {
      bandBits |= bits;
      for (int left = bits; left != 0; left &= left - 1) {
        band[Integer.numberOfTrailingZeros(left)][x] = index;
      }
    }
  }

  /** The same in a range of columns. */
  void draw(int from, int to, int bits, char index) {
    int end = to <= bandWidth ? to : widen(to);
    if (from < end) {
      bandBits |= bits;
      for (int left = bits; left != 0; left &= left - 1) {
        Arrays.fill(band[Integer.numberOfTrailingZeros(left)], from, end, index);
      }
    }
  }

  private int widen(int wanted) {
    clipped |= wanted > PlotImage.MAX_SIDE;
    bandWidth = Math.min(wanted, PlotImage.MAX_SIDE);
    if (bandWidth > band[0].length) {
      int capacity = Math.min(Math.max(width, 2 * bandWidth), PlotImage.MAX_SIDE);
      Arrays.setAll(band, row -> Arrays.copyOf(band[row], capacity));
    }
    return bandWidth;
  }

  /** Keeps the band, if the picture then stays within the limits, and starts the one below it. */
  void nextBand() {
    int inked = Integer.SIZE - Integer.numberOfLeadingZeros(bandBits);
    long height = (long) Math.max(bandTop + inked, declaredHeight) * tallness;
    boolean fits = PlotImage.fits(Math.max(width, bandWidth), height);
    if (inked > 0 && fits && hasRoomFor(inked)) {
      width = Math.max(width, bandWidth);
      extend(rows, BLANK, bandTop * tallness);
      for (int row = 0; row < inked; row++) {
        extend(rows, Arrays.copyOf(band[row], bandWidth), rows.size() + tallness);
      }
    } else {
      clipped |= inked > 0 && !fits;
    }
    for (int row = 0; row < inked; row++) {
      Arrays.fill(band[row], 0, bandWidth, (char) 0);
    }
    bandTop = Math.min(bandTop + BAND_ROWS, PlotImage.MAX_SIDE);
    bandWidth = 0;
    bandBits = 0;
  }

  private boolean hasRoomFor(int rowCount) {
    bytes += (long) Character.BYTES * bandWidth * rowCount;
    if (!refused && !account.request(Claim.IMAGE, bytes)) {
      refused = true;
      account.tell("budget.image");
    }
    return !refused;
  }

  private static void extend(List<char[]> list, char[] row, int size) {
    while (list.size() < size) {
      list.add(row);
    }
  }

  /** The bands that are finished; with {@code whole}, also the rest of the declared height. */
  Optional<PlotImage> image(int[] palette, boolean whole) {
    char[][] all = new char[Math.max(rows.size(), whole ? declaredHeight * tallness : 0)][];
    Arrays.setAll(all, y -> y < rows.size() ? rows.get(y) : BLANK);
    return width == 0 || all.length == 0
        ? Optional.empty()
        : Optional.of(new PlotImage(width, all, palette));
  }
}
