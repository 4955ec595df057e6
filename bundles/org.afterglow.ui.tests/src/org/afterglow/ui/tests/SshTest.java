package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.afterglow.connection.Question;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logging in to OpenSSH's sshd. */
class SshTest extends ServerCase {
  private static final String GREET = "echo welcome $SSH_ORIGINAL_COMMAND; read line; exit 3";
  private static final String STORE = ".eclipse/org.eclipse.equinox.security/secure_storage";

  private String fingerprint(String type) throws Exception {
    return outside("ssh-keygen -l -f host_" + type + ".pub").split(" ")[1];
  }

  private static void typePassword(Composite view, String password, boolean remember) {
    Ui.await(
        "the password field",
        () ->
            Display.getCurrent().getFocusControl() instanceof Text text
                && (text.getStyle() & SWT.PASSWORD) != 0);
    ((Text) Display.getCurrent().getFocusControl()).setText(password);
    Ui.button(view, "Remember in secure storage").setSelection(remember);
    Ui.click(view, "Log In");
  }

  /** A question takes the focus, so it must wait until the session has found its canvas by that. */
  private Session connectLater(String url) throws Exception {
    Session session = connect("xterm", "local:true");
    session.awaitLabel("exit status 0");
    session
        .terminal()
        .configure(session.terminal().settings().with(ConnectionSettings.ADDRESS, url));
    Ui.click(session.controls(), "Start Again");
    return session;
  }

  @Test
  void theViewAsksAboutTheHostKeyAndForThePasswordAndKeepsItInSecureStorage() throws Exception {
    sshd(GREET, "KbdInteractiveAuthentication no");
    Session session = connectLater(sshUrl());
    session.awaitLabel(fingerprint("ed25519"));
    Ui.click(session.controls(), "Trust and Remember");
    session.awaitLabel("Log in as tester@127.0.0.1:" + port);
    session.enter("typed at the wrong place");
    typePassword(session.controls(), "wrong", true);
    session.awaitLabel("was not accepted");
    typePassword(session.controls(), PASSWORD, true);
    chooseMasterPassword(session, () -> {});
    assertEquals("welcome", session.text().strip());
    Ui.await("the screen to have the focus", session.canvas()::isFocusControl);
    session.enter("");
    session.awaitLabel("ended with exit status 3");

    Ui.click(session.controls(), "Reconnect");
    session.awaitText("welcome\n\nwelcome");
    outside("ssh-keygen -F '[127.0.0.1]:" + port + "' -f .ssh/known_hosts");
    assertTrue(read(STORE).contains("tester@127.0.0.1"));
    outside("! grep -r '" + PASSWORD + "' .eclipse .ssh '" + Platform.getLocation() + "'");
  }

  private void remember(String url, Runnable meanwhile) throws Exception {
    Session session = connectLater(url);
    typePassword(session.controls(), PASSWORD, true);
    chooseMasterPassword(session, meanwhile);
  }

  private void saveAsAnotherProgram(String name) {
    assertDoesNotThrow(
        () ->
            Files.writeString(
                folder.resolve(STORE),
                "/other/" + name + "=\\t,c2VjcmV0\n",
                StandardOpenOption.APPEND));
  }

  @Test
  void aPasswordGoesOnlyToItsHostsKeyAndRememberingErasesNothing() throws Exception {
    sshd(GREET);
    trustHost();
    String first = sshUrl();
    remember(first, () -> {});
    saveAsAnotherProgram("between");

    // The same name and port now show another key, which is trusted as well.
    outside("echo \"second $(cat host_ecdsa.pub)\" >>.ssh/known_hosts");
    sshConfig("HostKeyAlias second");
    AtomicBoolean once = new AtomicBoolean(true);
    remember(
        first,
        () -> {
          if (once.getAndSet(false)) {
            saveAsAnotherProgram("during");
          }
        });
    assertEquals(2, read("server.log").split("Accepted ").length - 1);
    assertTrue(
        read(STORE).contains("/other/between=") && read(STORE).contains("/other/during="),
        read(STORE));
    probe("xterm", first).awaitText("welcome");
    sshConfig("");
    probe("xterm", first).awaitText("welcome");
  }

  /** It is asked for twice, each time in a modal dialog. */
  private static void chooseMasterPassword(Session session, Runnable meanwhile) {
    Display display = Display.getCurrent();
    List<Shell> answered = new ArrayList<>();
    Listener answer =
        event -> {
          if (event.widget instanceof Shell dialog && dialog.getText().equals("Secure Storage")) {
            answered.add(dialog);
            display.asyncExec(
                () -> {
                  meanwhile.run();
                  Ui.all(dialog, Text.class).get(0).setText("master");
                  Ui.click(dialog, "OK");
                });
          }
        };
    display.addFilter(SWT.Show, answer);
    try {
      session.awaitText("welcome");
    } finally {
      display.removeFilter(SWT.Show, answer);
    }
    assertEquals(2, answered.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"KbdInteractiveAuthentication no", "PasswordAuthentication no", ""})
  void threeWrongPasswordsEndTheLoginAndTheRightOneWorks(String methods) throws Exception {
    sshd(GREET, methods);
    trustHost();
    Probe wrong = probe("xterm", sshUrl());
    wrong.answer("Log in as", 0, "a");
    wrong.answer("not accepted", 0, "b");
    wrong.answer("not accepted", 0, "c");
    wrong.awaitEnd("the login as tester was refused: wrong password");
    Probe right = probe("xterm", sshUrl());
    right.answer("Log in as", 0, PASSWORD);
    right.awaitText("welcome");
    assertFalse(Files.exists(folder.resolve(".eclipse")));
    right.terminal().press(Key.BREAK, Modifiers.NONE);
    awaitInFile("server.log", "req break");
  }

  @Test
  void aServersOwnQuestionAndBannerAreShownAsTextAndCanBeCancelled() throws Exception {
    write("pam_options", "echo");
    write("banner", "Lab\033[2J & co\n");
    sshd(GREET, "PasswordAuthentication no", "Banner " + folder.resolve("banner"));
    trustHost();
    Probe probe = probe("xterm", sshUrl());
    probe.await("the question", () -> probe.connection().question().isPresent());
    assertEquals(
        List.of(new Question.Field("Password:", false)),
        probe.connection().question().get().fields());
    assertEquals("Lab[2J & co", probe.connection().message());
    probe.answer("asks:", 0, PASSWORD);
    probe.awaitText("welcome");
    Probe cancelled = probe("xterm", sshUrl());
    cancelled.await("the question", () -> cancelled.connection().question().isPresent());
    cancelled.close();
    cancelled.awaitEnd("Cancelled.");
    assertEquals(Optional.empty(), cancelled.connection().question());
  }

  @Test
  void keysOfEachKindAreUnlockedByTheirPassphrase() throws Exception {
    sshd(GREET, "AuthenticationMethods publickey");
    trustHost();
    List<String> kinds =
        List.of(
            "-t ed25519",
            "-t ecdsa -b 521",
            "-t rsa -b 2048",
            "-t rsa -b 2048 -m PEM",
            "-t ecdsa -m PEM",
            "-t rsa -b 2048 -m PKCS8");
    for (String kind : kinds) {
      String name = "key" + kinds.indexOf(kind);
      authorize(name, kind + " -a 2 -N 'süß phrase'");
      Probe probe = probe("xterm", sshUrl() + "?key=~/" + name);
      probe.answer("Unlock the key " + folder.resolve(name), 0, "wrong");
      probe.answer("is wrong", 0, "süß phrase");
      probe.awaitText("welcome");
      assertEquals(List.of(), probe.warnings());
    }
    Probe skipped = probe("xterm", sshUrl() + "?key=~/key0.pub");
    skipped.answer("Unlock", 1, "");
    skipped.awaitEnd("accepted no key");
  }

  @Test
  void aKeyThatTheServerDoesNotKnowIsNeverUnlockedAndABadOneIsNamed() throws Exception {
    outside(
        "ssh-keygen -q -t rsa -b 2048 -a 2 -N other -f .ssh/id_rsa; echo nonsense >.ssh/id_ecdsa");
    authorize(".ssh/id_ed25519", "-t ed25519 -N ''");
    sshd(GREET);
    trustHost();
    Probe probe = probe("xterm", sshUrl());
    probe.awaitText("welcome");
    assertEquals(1, probe.warnings().size());
    assertTrue(probe.warnings().get(0).contains("id_ecdsa was not used: it holds no private key"));
    Probe missing = probe("xterm", sshUrl() + "?key=~/none");
    missing.answer("Log in as", 0, PASSWORD);
    assertTrue(
        missing.warnings().get(0).contains("none was not used: no such file"),
        missing.warnings().toString());
  }

  @Test
  void theAgentSigns() throws Exception {
    authorize("held", "-t rsa -b 2048 -N ''");
    serve("ssh-agent -D -a agent", "Agent pid");
    outside("SSH_AUTH_SOCK=agent ssh-add held && rm held");
    sshd(GREET);
    trustHost();
    sshConfig("IdentityAgent ~/agent");
    probe("xterm", sshUrl()).awaitText("welcome");
  }

  @Test
  void afterAnAgentThatDeclinesComesThePassword() throws Exception {
    authorize("held", "-t ed25519 -N ''");
    serve("env SSH_ASKPASS=false SSH_ASKPASS_REQUIRE=force ssh-agent -D -a agent", "Agent pid");
    outside("SSH_AUTH_SOCK=agent ssh-add -c held");
    sshd(GREET);
    trustHost();
    sshConfig("IdentityAgent ~/agent");
    Probe probe = probe("xterm", sshUrl());
    probe.answer("Log in as", 0, PASSWORD);
    probe.awaitText("welcome");
    assertTrue(probe.warnings().get(0).startsWith("The agent declined to sign"));
  }

  @Test
  void aChangedOrRevokedHostKeyIsRefusedWithoutAQuestion() throws Exception {
    sshd(GREET);
    outside("ssh-keygen -q -t ed25519 -N '' -f other");
    String name = "[127.0.0.1]:" + port + " ";
    String known = "a damaged line\n|1|%%|%% ssh-rsa !!\n" + name + read("other.pub");
    write(".ssh/known_hosts", known);
    sshConfig("StrictHostKeyChecking accept-new");
    Probe changed = probe("xterm", sshUrl());
    changed.awaitEnd("its host key has changed");
    changed.awaitEnd(
        fingerprint("ed25519")
            + ", which is not the one in "
            + folder.resolve(".ssh/known_hosts")
            + ", line 3");
    assertEquals(known, read(".ssh/known_hosts"));
    write(
        ".ssh/known_hosts",
        name + read("host_ed25519.pub") + "@revoked * " + read("host_ed25519.pub"));
    probe("xterm", sshUrl() + "?client=builtin").awaitEnd("is revoked");
    write(".ssh/known_hosts", "");
    sshConfig("StrictHostKeyChecking yes");
    probe("xterm", sshUrl()).awaitEnd("is unknown");
    assertFalse(read("server.log").contains("userauth-request"));

    write(".ssh/known_hosts", known);
    sshConfig("StrictHostKeyChecking no");
    Probe unchecked = probe("xterm", sshUrl());
    unchecked.awaitEnd("accepted no key");
    assertTrue(unchecked.warnings().get(0).contains("its host key has changed"));
  }

  @Test
  void aHostIsRememberedOnlyOnRequestAndAfterTheLinesThatAreThere() throws Exception {
    authorize(".ssh/id_ecdsa", "-t ecdsa -N ''");
    sshd(GREET);
    Path file = folder.resolve(".ssh/known_hosts");
    String old = Character.toString(0xFEFF) + "# no line end";
    Files.writeString(file, old, StandardCharsets.UTF_16LE);
    for (int choice : new int[] {1, 0}) {
      assertEquals(old, Files.readString(file, StandardCharsets.UTF_16LE));
      Probe probe = probe("xterm", sshUrl());
      probe.answer(fingerprint("ed25519"), choice);
      probe.awaitText("welcome");
    }
    assertTrue(
        Files.readString(file, StandardCharsets.UTF_16LE).startsWith(old + "\n[127.0.0.1]:"));
    probe("xterm", sshUrl()).awaitText("welcome");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void theConfigTheKeyAndTheHostsAreReadHoweverTheyWereSaved(String encoding) throws Exception {
    authorize("'my key'", "-t ed25519 -N ''");
    sshd(GREET, "Ciphers aes128-cbc", "KexAlgorithms diffie-hellman-group14-sha1");
    trustHost();
    sshConfig(
        """
        Include conf.d/*.conf
        Host other !lab
          Port 1
        Match exec "false"
          Port 2
        Match originalhost lab
          hostname = 127.0.0.1 # a comment
        Host la?
          IdentityFile "~/my key"
          User nobody
          Ciphers +aes128-cbc
          KexAlgorithms +diffie-hellman-group14-sha1
          RemoteCommand plot 'a b'
        """);
    outside("ssh-keygen -H -f .ssh/known_hosts; mkdir .ssh/conf.d");
    write(".ssh/conf.d/lab.conf", "Host lab\n\tUser tester\n\tPort=" + port);
    for (String name :
        List.of("my key", ".ssh/config", ".ssh/known_hosts", ".ssh/conf.d/lab.conf")) {
      Files.writeString(
          folder.resolve(name),
          Character.toString(0xFEFF) + read(name).replace("\n", " \r\n"),
          Charset.forName(encoding));
    }
    probe("xterm", "ssh://lab").awaitText("welcome plot 'a b'");
  }

  @Test
  void aJumpOpensNoListenerAndCarriesALongPaste() throws Exception {
    host("ssh", "stty raw -echo; echo ready; exec cat");
    sshConfig("Host inner\nProxyJump gate\nHost *\nHostName 127.0.0.1\nUser tester\nPort " + port);
    String listeners = "ss -Hltnp | grep pid=" + ProcessHandle.current().pid() + ", || true";
    String before = outside(listeners);
    Probe probe = probe("xterm", "ssh://inner");
    probe.awaitText("ready");
    awaitInFile("server.log", "direct-tcpip");
    assertEquals(before, outside(listeners));
    String paste = "0123456789".repeat(500_000) + "end";
    probe.send(paste);
    probe.awaitText("end");
    assertTrue(probe.text().endsWith(paste));
  }

  @Test
  void aBadConfigIsNamedByItsLine() throws Exception {
    sshConfig("Host bad\nPort 2x\nHostName 127.0.0.1");
    probe("xterm", "ssh://bad").awaitEnd("config line 2: Bad port");
    useOpenSsh(false);
    probe("xterm", "ssh://bad").awaitEnd("config, line 2: Port cannot be \"2x\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "openssh"})
  void theHostLearnsTheSizeInPixels(String client) throws Exception {
    String size =
        "perl -e 'ioctl(STDIN, 0x5413, $s = \"x\" x 8); print join(\" \", unpack(\"S4\", $s)), \"\\n\"'";
    Probe probe =
        probe(
            "xterm",
            host("ssh", "while :; do " + size + "; sleep 0.1; done") + "?client=" + client);
    probe.awaitText("24 80 800 480");
    probe.terminal().resize(100, 30);
    probe.awaitText("30 100 1000 600");
  }

  @Test
  void aServerThatFallsSilentOrIsNoSshServerIsExplained() throws Exception {
    probe("xterm", host("tcp", "sleep 60").replace("tcp:", "ssh:") + "?timeout=1")
        .awaitEnd("timed out");
    probe("xterm", host("tcp", "echo go away").replace("tcp:", "ssh:"))
        .awaitEnd("Cannot connect to 127.0.0.1:" + port + ": ");
    String url = host("ssh", "echo welcome; sleep 60");
    sshConfig("ServerAliveInterval 1\nServerAliveCountMax 3");
    Probe probe = probe("xterm", url);
    probe.awaitText("welcome");
    freezeServers();
    probe.awaitEnd("was lost");
  }
}
