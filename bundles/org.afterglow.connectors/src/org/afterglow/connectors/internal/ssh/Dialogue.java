package org.afterglow.connectors.internal.ssh;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.afterglow.connection.Question;
import org.afterglow.connectors.internal.Call;
import org.apache.sshd.client.auth.keyboard.UserInteraction;
import org.apache.sshd.client.session.ClientSession;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Puts a server's questions to the user: for a password, or keyboard-interactive (RFC 4256). */
@NonNullByDefault({})
final class Dialogue implements UserInteraction {
  /** The prompts of PAM and BSD; a one-time or a new password is not one to remember. */
  private static final Pattern PASSWORD_PROMPT =
      Pattern.compile("(?i)\\s*(\\S+'s )?password( for \\S+)?:?\\s*");

  private static final int MAX_PROMPTS = 16;

  private final Call call;
  private final String account;
  private final Secret password;
  private volatile String banner = "";

  /** A password is filed under the host's key too: a name may mean another host by another way. */
  Dialogue(@NonNull Call call, @NonNull SshConfig config, Supplier<@NonNull String> fingerprint) {
    this.call = call;
    account = config.account();
    password = new Secret(call, config, () -> "password " + account + " " + fingerprint.get());
  }

  boolean triedPassword() {
    return password.wasTried();
  }

  void worked() {
    password.worked();
  }

  /** What the server said before the login, as plain lines. */
  String banner() {
    return banner;
  }

  @Override
  public void welcome(ClientSession session, String text, String language) {
    banner = text.replaceAll("[\\p{Cc}&&[^\n\t]]", "").stripTrailing();
    call.waiting(banner);
  }

  @Override
  public String resolveAuthPasswordAttempt(ClientSession session) {
    Optional<@NonNull String> next =
        password.next(
            Messages.get("login.password", account),
            Messages.get("login.passwordAgain", account),
            Messages.get("login.passwordField"),
            List.of(Messages.get("login.submit")));
    return next.isPresent() ? next.get() : null;
  }

  @Override
  public String[] interactive(
      ClientSession session,
      String name,
      String instruction,
      String language,
      String[] prompts,
      boolean[] echo) {
    if (prompts.length == 1 && !echo[0] && PASSWORD_PROMPT.matcher(prompts[0]).matches()) {
      String typed = resolveAuthPasswordAttempt(session);
      return typed == null ? null : new String[] {typed};
    }
    return prompts.length > MAX_PROMPTS ? null : ask(name + "\n" + instruction, prompts, echo);
  }

  @Override
  public String getUpdatedPassword(ClientSession session, String prompt, String language) {
    String[] typed = ask(prompt, new String[] {Messages.get("login.newPassword")}, new boolean[1]);
    return typed == null ? null : typed[0];
  }

  private String[] ask(String text, String[] prompts, boolean[] echo) {
    Question question =
        new Question(
            Messages.get("login.challenge", account, text.strip()),
            IntStream.range(0, prompts.length)
                .mapToObj(i -> new Question.Field(prompts[i], !echo[i]))
                .toList(),
            List.of(Messages.get("login.submit")),
            false);
    return call.operator()
        .ask(question)
        .map(answer -> answer.values().toArray(String[]::new))
        .orElse(null);
  }
}
