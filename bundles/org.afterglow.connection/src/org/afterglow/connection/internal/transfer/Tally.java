package org.afterglow.connection.internal.transfer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.afterglow.connection.Transfer;

/** What a transfer has done so far. Only its own thread changes it. */
final class Tally {
  private static final int MAX_NAMED = 5;

  private final List<String> firstNames = new ArrayList<>();
  private volatile Transfer.Progress progress = new Transfer.Progress("", 0, -1, 0);
  private String inHand = "";
  private int files;
  private long bytes;

  Transfer.Progress progress() {
    return progress;
  }

  /** The file that a failure of the disk is about. */
  String inHand() {
    return inHand;
  }

  void open(Path file) {
    inHand = file.toString();
  }

  void start(Path file, long size) {
    open(file);
    progress =
        new Transfer.Progress(String.valueOf(file.getFileName()), 0, size, progress.retries());
  }

  void add(int count) {
    update(count, 0);
  }

  void retry() {
    update(0, 1);
  }

  private void update(int count, int retries) {
    progress =
        new Transfer.Progress(
            progress.file(),
            progress.bytes() + count,
            progress.size(),
            progress.retries() + retries);
  }

  void finish() {
    bytes += progress.bytes();
    if (files++ < MAX_NAMED) {
      firstNames.add(progress.file());
    }
  }

  boolean hasBegun() {
    return !progress.file().isEmpty();
  }

  boolean isEmpty() {
    return files == 0;
  }

  /** The files that are whole, and their bytes. */
  String summary() {
    String names = String.join(", ", firstNames);
    return TransferFailure.TEXTS.get(
        "summary",
        files > MAX_NAMED ? TransferFailure.TEXTS.get("andMore", names, files - MAX_NAMED) : names,
        String.format("%,d", bytes));
  }
}
