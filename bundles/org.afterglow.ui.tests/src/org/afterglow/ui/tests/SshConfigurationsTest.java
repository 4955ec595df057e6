package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.connection.Connection;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A host that {@code ssh} reaches, Afterglow reaches, and none that it refuses. */
class SshConfigurationsTest extends ServerCase {
  private static final String GREET = "echo welcome $SSH_ORIGINAL_COMMAND $LC_LAB";
  private static final Pattern GREETING = Pattern.compile("welcome[^\r\n]*");
  private static final Pattern QUESTION = Pattern.compile("\\(yes/no|assword:");
  private static final String REFUSED = "refused";

  /** One entry of the table, which explains its form. */
  private record Row(List<String> lines) {
    String marked(String mark) {
      return lines.stream()
          .filter(line -> line.startsWith(mark))
          .map(line -> line.substring(mark.length()) + "\n")
          .collect(Collectors.joining());
    }

    String config() {
      return lines.stream()
          .filter(line -> line.matches("[A-Z].*"))
          .collect(Collectors.joining("\n"));
    }

    String expected(int column) {
      return (marked("-> ") + "||").split("\\|", -1)[column].strip();
    }
  }

  /** How a connection ended, through which client, and with what message. */
  private record Ending(String outcome, String client, String message) {}

  private final Map<String, Object> places = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> bothClientsComeToTheSameEnd() throws Exception {
    startServers();
    String table;
    try (InputStream in = getClass().getResourceAsStream("ssh-configurations.txt")) {
      table = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    for (Map.Entry<String, Object> place : places.entrySet()) {
      table = table.replace("@" + place.getKey() + "@", place.getValue().toString());
    }
    List<Row> rows =
        Stream.of(table.split("\n(?=== )"))
            .skip(1)
            .map(text -> new Row(text.lines().toList()))
            .toList();
    assertTrue(rows.size() >= 40);
    return rows.stream()
        .map(row -> DynamicTest.dynamicTest(row.marked("== ").strip(), () -> compare(row)));
  }

  private void startServers() throws Exception {
    authorize("usual", "-t ed25519 -N ''");
    authorize("rsa", "-t rsa -b 2048 -N ''");
    outside(
        """
        set -e
        for name in stranger authority certified host_ed25519; do ssh-keygen -q -t ed25519 -N '' -f $name; done
        ssh-keygen -q -t rsa -b 2048 -N '' -f host_rsa
        ssh-keygen -q -s authority -I user -n tester certified.pub
        ssh-keygen -q -s authority -I host -h -n 127.0.0.1 host_ed25519.pub
        """);
    serve("ssh-agent -D -a agent", "Agent pid");
    serve("env SSH_ASKPASS=false SSH_ASKPASS_REQUIRE=force ssh-agent -D -a declining", "Agent pid");
    outside("SSH_AUTH_SOCK=agent ssh-add rsa && SSH_AUTH_SOCK=declining ssh-add -c rsa");
    String quick = "KexAlgorithms curve25519-sha256";
    sshd(
        GREET,
        quick,
        "HostKey " + folder.resolve("host_rsa"),
        "HostKeyAlgorithms ssh-rsa",
        "PubkeyAcceptedAlgorithms ssh-rsa",
        "Ciphers aes128-cbc");
    places.put("OLD", port);
    sshd(GREET, quick, "MACs umac-128@openssh.com", "Ciphers aes128-ctr");
    places.put("UMAC", port);
    sshd(
        GREET,
        quick,
        "AcceptEnv LC_*",
        "LogLevel DEBUG2",
        "HostCertificate " + folder.resolve("host_ed25519-cert.pub"),
        "TrustedUserCAKeys " + folder.resolve("authority.pub"));
    places.putAll(Map.of("PORT", port, "DEAD", freePort(), "HOME", folder));
    write(
        "known",
        "[127.0.0.1]:%s,[127.0.0.1]:%s %s[127.0.0.1]:%s %s"
            .formatted(
                port,
                places.get("UMAC"),
                read("host_ed25519.pub"),
                places.get("OLD"),
                read("host_rsa.pub")));
  }

  private void prepare(Row row) throws Exception {
    sshConfig(row.config() + "\nHost *\nHostName 127.0.0.1\nUser tester\nPort " + port);
    outside(
        "set -e; cat .ssh/config >config; rm -r .ssh; mkdir .ssh; mv config .ssh; : >server.log\n"
            + "cp usual .ssh/id_ed25519; cp known .ssh/known_hosts\n"
            + row.marked("$ "));
  }

  private void check(Row row) throws Exception {
    if (!row.marked("? ").isEmpty()) {
      outside(row.marked("? "));
    }
  }

  private static String outcome(String output) {
    Matcher greeting = GREETING.matcher(output);
    return greeting.find() ? greeting.group() : REFUSED;
  }

  private void compare(Row row) throws Exception {
    String name = row.marked("== ");
    prepare(row);
    String said = outside("setsid -w bin/ssh -tt lab </dev/null; true");
    assertEquals(row.expected(0), outcome(said), name + said);
    check(row);

    prepare(row);
    Ending beside = afterglow();
    assertEquals(row.expected(0), beside.outcome(), name + beside);
    assertEquals(row.expected(1), beside.client().replaceFirst("[ ,].*", ""), name + beside);
    check(row);

    prepare(row);
    useOpenSsh(false);
    try {
      Ending alone = afterglow();
      String differing = outcome(row.expected(2));
      assertEquals(
          row.expected(2).isEmpty() ? row.expected(0) : differing, alone.outcome(), name + alone);
      assertTrue(alone.message().contains(row.expected(2)), name + alone);
    } finally {
      useOpenSsh(true);
    }
    if (row.expected(2).isEmpty()) {
      check(row);
    }
  }

  private Ending afterglow() throws Exception {
    try (Probe probe = new Probe("xterm", "ssh://lab")) {
      Connection connection = probe.connection();
      probe.await(
          "an end or a question",
          () ->
              connection.state() == Connection.State.CLOSED
                  || connection.question().isPresent()
                  || QUESTION.matcher(probe.text()).find());
      String asked = connection.question().map(any -> "refused, for a question").orElse("");
      return new Ending(
          outcome(probe.text()),
          connection.means(),
          connection.message() + asked + probe.warnings() + probe.text());
    }
  }
}
