package org.afterglow.emulation.internal;

import java.util.List;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.internal.budget.Account;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.machine.Chassis;

/** Asks a model for its declarations. */
public final class Vocabularies {
  private Vocabularies() {}

  /** Those that have commands. */
  public static List<Vocabulary> of(TerminalModel model) {
    Chassis chassis =
        new Chassis(
            model.factorySettings(),
            Clock.STOPPED,
            new Broadcast(),
            Account.unlimited(),
            (millis, action) -> {});
    new Assembly(chassis);
    return chassis.trace().vocabularies().stream()
        .filter(vocabulary -> !vocabulary.commands().isEmpty())
        .toList();
  }
}
