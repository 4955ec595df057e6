package org.afterglow.emulation.internal.machine;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.internal.budget.Account;
import org.afterglow.emulation.internal.budget.Claim;
import org.afterglow.emulation.internal.messages.Messages;

/** Keeps what goes to the printer port until the user saves or clears it. */
public final class PrinterSpool {
  private static final int MAX_MIB = 64;

  private final Consumer<Notice> notices;
  private final Account account;
  private final ByteLog bytes = new ByteLog();
  private boolean full;

  PrinterSpool(Consumer<Notice> notices, Account account) {
    this.notices = notices;
    this.account = account;
  }

  public void print(int code) {
    if (!full && bytes.size() % ByteLog.BLOCK == 0) {
      full = !mayGrow();
    }
    if (!full) {
      bytes.add(code);
    }
  }

  private boolean mayGrow() {
    if (bytes.size() >= MAX_MIB << 20) {
      notices.accept(new Notice(Messages.get("limit.spool", MAX_MIB)));
      return false;
    } else if (!account.request(Claim.SPOOL, bytes.size() + ByteLog.BLOCK)) {
      account.tell("budget.spool");
      return false;
    }
    return true;
  }

  public void print(String text) {
    for (byte code : text.getBytes(StandardCharsets.UTF_8)) {
      print(code);
    }
  }

  boolean isFull() {
    return full;
  }

  public boolean isEmpty() {
    return bytes.size() == 0;
  }

  public byte[] contents() {
    return bytes.toArray();
  }

  public void discard(int count) {
    byte[] all = contents();
    bytes.truncate(0);
    bytes.add(all, Math.min(count, all.length), all.length);
    account.set(Claim.SPOOL, bytes.size());
    full = false;
  }
}
