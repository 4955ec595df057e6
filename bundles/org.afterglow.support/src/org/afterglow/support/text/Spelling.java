package org.afterglow.support.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /**
   * The candidate that takes the fewest edits to reach; one that contains the word counts as one
   * edit.
   */
  public static String nearest(String word, Collection<String> candidates) {
    String wanted = word.toLowerCase(Locale.ROOT);
    return candidates.stream()
        .min(
            Comparator.comparingInt(
                (String candidate) -> cost(wanted, candidate.toLowerCase(Locale.ROOT))))
        .orElse(word);
  }

  private static int cost(String word, String candidate) {
    int edits = editDistance(word, candidate);
    return word.length() > 2 && candidate.contains(word)
        ? Math.min(edits, 1) * 100 + edits
        : edits * 100;
  }

  private static int editDistance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
