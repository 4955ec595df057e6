package org.afterglow.hardcopy.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afterglow.emulation.plot.PlotImage;

/** The colours that an image's pixels really have, each once. */
final class UsedColors {
  private final List<Integer> colors = new ArrayList<>();
  private final int[] numbers;

  UsedColors(PlotImage image) {
    int[] palette = image.palette();
    boolean[] used = new boolean[palette.length];
    char[] indexes = new char[image.width()];
    for (int y = 0; y < image.height(); y++) {
      image.indexes(y, indexes);
      for (char index : indexes) {
        used[index] = true;
      }
    }
    numbers = new int[palette.length];
    Map<Integer, Integer> known = new HashMap<>();
    for (int index = 0; index < palette.length; index++) {
      if (used[index] && !known.containsKey(palette[index])) {
        known.put(palette[index], colors.size());
        colors.add(palette[index]);
      }
      numbers[index] = known.getOrDefault(palette[index], 0);
    }
  }

  /** As 0xAARRGGBB. */
  List<Integer> colors() {
    return colors;
  }

  boolean hasClear() {
    return colors.contains(PlotImage.CLEAR);
  }

  /** Where the colour for an index of the image's palette is among these. */
  int number(char index) {
    return numbers[index];
  }
}
