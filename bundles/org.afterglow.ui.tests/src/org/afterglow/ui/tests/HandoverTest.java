package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.Modifiers;
import org.junit.jupiter.api.Test;

/** Connections that OpenSSH makes for us. */
class HandoverTest extends ServerCase {
  private static final String GREET = "echo welcome $SSH_ORIGINAL_COMMAND; read line; exit 3";
  private static final String PROXY = "ProxyCommand socat - TCP:%h:%p";

  @Test
  void theStripNamesTheClientAndOpenSshAsksOnTheScreen() throws Exception {
    sshd(GREET);
    connect("xterm", sshUrl()).awaitLabel("built-in SSH");
    sshConfig(PROXY + "\nRemoteCommand configured");
    Session session = connect("xterm", sshUrl() + "?command=chosen");
    session.awaitLabel("OpenSSH, for ProxyCommand");
    session.awaitText("(yes/no");
    session.enter("yes");
    session.awaitText("assword:");
    session.enter(PASSWORD);
    session.awaitText("welcome chosen");
    session.enter("");
    session.awaitLabel("ended with exit status 3");
    killServers();
    Ui.click(session.controls(), "Reconnect");
    session.awaitLabel("OpenSSH could not reach");
  }

  @Test
  void everyByteAResizeAndABreakPassThroughOpenSsh() throws Exception {
    String all =
        IntStream.range(0, 256)
            .mapToObj(code -> "\r" + (char) code + "." + (char) code)
            .collect(Collectors.joining());
    String url =
        host(
            "ssh",
            "stty raw -echo -iexten; trap 'echo now $(stty size)' WINCH; echo $TERM; head -c "
                + all.length()
                + " >up; echo taken; while :; do sleep 0.1; done");
    Probe probe = probe("xterm", url + "?client=openssh");
    probe.awaitText("xterm-256color");
    probe.send(all);
    probe.awaitText("taken");
    assertEquals(all, Files.readString(folder.resolve("up"), StandardCharsets.ISO_8859_1));
    probe.terminal().resize(100, 31);
    probe.awaitText("now 31 100");
    probe.terminal().press(Key.BREAK, Modifiers.NONE);
    probe.await("the warning", () -> probe.warnings().toString().contains("Press Return first"));
    probe.send("\r");
    probe.terminal().press(Key.BREAK, Modifiers.NONE);
    awaitInFile("server.log", "req break");
    probe.close();
    Ui.await(
        "ssh to end",
        () ->
            ProcessHandle.current()
                .descendants()
                .noneMatch(child -> child.info().command().orElse("").endsWith("/ssh")));
  }

  @Test
  void theAddressCanInsistOnEitherClient() throws Exception {
    String url = host("ssh", GREET);
    sshConfig(PROXY);
    probe("xterm", url + "?client=builtin").awaitEnd("it needs OpenSSH for ProxyCommand");
    sshConfig("ForwardAgent yes");
    Probe warned = probe("xterm", url + "?client=builtin");
    warned.awaitText("welcome");
    assertTrue(warned.warnings().get(0).contains("without ForwardAgent"));
    useOpenSsh(false);
    probe("xterm", url + "?client=openssh").awaitEnd("ssh is not on the PATH");
  }

  @Test
  void aSecurityKeyAndAKeywordFromTheFutureGoToOpenSsh() throws Exception {
    String url = host("ssh", GREET);
    // Only a token could make the whole key. Its type is what decides.
    write(
        ".ssh/id_ed25519_sk.pub",
        "sk-ssh-ed25519@openssh.com AAAAGnNrLXNzaC1lZDI1NTE5QG9wZW5zc2guY29tAAAAIAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABHNzaDo=\n");
    Probe token = probe("xterm", url);
    token.awaitText("welcome");
    assertEquals("OpenSSH, for a security key", token.connection().means());
    Files.delete(folder.resolve(".ssh/id_ed25519_sk.pub"));

    outside("mv bin/ssh bin/older");
    program(
        "ssh",
        "case $* in *-F*) echo quantumroute no ;; -G*) echo quantumroute yes ;; esac; exec bin/older"
            .replace("bin/", folder + "/bin/"));
    Probe future = probe("xterm", url);
    future.awaitText("welcome");
    assertEquals("OpenSSH, for quantumroute", future.connection().means());
  }

  @Test
  void kerberosGoesToOpenSshOnlyWithATicket() throws Exception {
    write(
        "krb5.conf",
        """
        [libdefaults]
        default_realm = LAB.TEST
        dns_lookup_kdc = false
        dns_canonicalize_hostname = false
        qualify_shortname = ""
        udp_preference_limit = 1
        default_ccache_name = %1$s/tickets
        default_keytab_name = %1$s/keytab
        [realms]
        LAB.TEST = {
          kdc = 127.0.0.1:%2$d
          kdc_listen = 127.0.0.1:%2$d
          kdc_tcp_listen = 127.0.0.1:%2$d
          database_name = %1$s/principals
          key_stash_file = %1$s/stash
        }
        [logging]
        kdc = STDERR
        """
            .formatted(folder, freePort()));
    String realm =
        "env PATH=\"$PATH:/usr/sbin\" KRB5_CONFIG=$PWD/krb5.conf KRB5_KDC_PROFILE=$PWD/krb5.conf ";
    outside(
        realm
            + "sh -ec 'kdb5_util create -s -P master; kadmin.local addprinc -pw secret tester;"
            + " kadmin.local addprinc -randkey host/127.0.0.1; kadmin.local ktadd -k keytab host/127.0.0.1; chmod 644 keytab'");
    serve(realm + "krb5kdc -n", "commencing operation");
    sshd(GREET, "GSSAPIAuthentication yes", "GSSAPIStrictAcceptorCheck no");
    trustHost();
    sshConfig("GSSAPIAuthentication yes");
    Probe without = probe("xterm", sshUrl());
    without.answer("Log in as", 0, PASSWORD);
    without.awaitText("welcome");
    assertFalse(read("server.log").contains("Accepted gssapi"));

    outside("echo secret | " + realm + "kinit -c tickets tester");
    Probe with = probe("xterm", sshUrl());
    with.awaitText("welcome");
    assertEquals("OpenSSH, for Kerberos", with.connection().means());
    awaitInFile("server.log", "Accepted gssapi-with-mic");
  }
}
