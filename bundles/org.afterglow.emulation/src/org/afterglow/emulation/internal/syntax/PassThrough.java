package org.afterglow.emulation.internal.syntax;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.afterglow.support.codes.Ascii;

/** Printer controller mode: passes on every character but NUL, until its exit sequence. */
public final class PassThrough implements IntPredicate {
  private final String exit;
  private final IntConsumer printer;
  private int matched;

  public PassThrough(String exit, IntConsumer printer) {
    this.exit = exit;
    this.printer = printer;
  }

  /** False once the exit is complete. */
  @Override
  public boolean test(int code) {
    if (code == Ascii.NUL) {
      return true;
    }
    if (matched > 0 && code != exit.charAt(matched)) {
      exit.chars().limit(matched).forEach(printer);
      matched = 0;
    }
    if (code == exit.charAt(matched)) {
      return ++matched < exit.length();
    }
    printer.accept(code);
    return true;
  }
}
