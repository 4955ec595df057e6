package org.afterglow.emulation.internal.model.hirez;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.setup.SettingType;
import org.afterglow.support.codes.Ascii;

/** Reads one "define user keys" string, from after its ESC P to its ESC \ (7.3.2). */
final class KeyDefinitions implements IntPredicate {
  private static final int LONGEST_HEAD = 16;
  private static final Pattern OPTIONS = Pattern.compile("(\\d*)(?:;(\\d*))?");

  private final Chassis chassis;
  private final IntConsumer overflow;
  private final Map<String, String> keys;
  private final StringBuilder head = new StringBuilder();
  private final boolean refused;
  private boolean optionsRead;
  private Optional<String> key = Optional.empty();
  private boolean afterEscape;
  private boolean spilling;

  /** {@code overflow} gets the characters that no longer belong to the string. */
  KeyDefinitions(Chassis chassis, IntConsumer overflow) {
    this.chassis = chassis;
    this.overflow = overflow;
    keys = new HashMap<>(chassis.settings().get(HirezSetup.USER_KEYS));
    refused = chassis.line().isLocal() && chassis.settings().get(HirezSetup.KEYS_LOCKED);
  }

  static int free(Map<String, String> keys) {
    return HirezSetup.KEY_MEMORY - keys.values().stream().mapToInt(String::length).sum();
  }

  @Override
  public boolean test(int code) {
    boolean escaped = afterEscape;
    afterEscape = code == Ascii.ESC;
    boolean goesOn =
        !(escaped && code == '\\') && (!escaped || take(Ascii.ESC)) && (afterEscape || take(code));
    if (!goesOn) {
      if (!refused) {
        keys.values().removeIf(String::isEmpty);
        chassis.change(HirezSetup.USER_KEYS, Map.copyOf(keys));
      }
      if (spilling) {
        overflow.accept(code);
      }
    }
    return goesOn;
  }

  private boolean take(int code) {
    if (key.isEmpty()) {
      return readHead(code);
    }
    if (code == ';') {
      key = Optional.empty();
    } else if (free(keys) == 0) {
      chassis.ringBell();
      spilling = true;
    } else {
      keys.merge(key.get(), Character.toString(code), String::concat);
    }
    return !spilling;
  }

  /** The options up to the bar, or a key's number up to its slash. */
  private boolean readHead(int code) {
    if (code != (optionsRead ? '/' : '|')) {
      head.append((char) code);
      return head.length() <= LONGEST_HEAD
          && (Character.isDigit(code) || code == ';' && !optionsRead);
    }
    String text = head.toString();
    head.setLength(0);
    if (!optionsRead) {
      return readOptions(OPTIONS.matcher(text));
    }
    key =
        new SettingType.Range(0, HirezSetup.KEY_NAMES.size() - 1, "")
            .parse(text)
            .map(HirezSetup.KEY_NAMES::get);
    key.ifPresent(keys::remove);
    return key.isPresent();
  }

  private boolean readOptions(Matcher options) {
    optionsRead = options.matches();
    if (optionsRead && !refused) {
      if (options.group(1).matches("0*")) {
        keys.clear();
      }
      chassis.change(
          HirezSetup.KEYS_LOCKED, options.group(2) == null || options.group(2).matches("0*"));
    }
    return optionsRead;
  }
}
