package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.ui.common.Services;
import org.afterglow.ui.terminal.TerminalViews;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * A test with real servers on loopback. Its folder is the home folder, so that nothing reads or
 * writes the user's own {@code ~/.ssh} or secure storage.
 */
abstract class ServerCase extends WorkbenchCase {
  static final String PASSWORD = "open sesame";

  private final List<Process> servers = new ArrayList<>();
  private final List<AutoCloseable> others = new ArrayList<>();
  private final String realHome = System.getProperty("user.home");

  /** The port of the server that was started last. */
  int port;

  @BeforeEach
  final void moveHome() throws IOException {
    System.setProperty("user.home", folder.toString());
    Files.createDirectory(folder.resolve(".ssh"));
    sshConfig("");
    // OpenSSH takes the home folder from the password file.
    Files.createDirectory(folder.resolve("bin"));
    int id = (Integer) Files.getAttribute(folder, "unix:uid");
    write(
        "bin/passwd",
        "%s:x:%d:%2$d::%s:/bin/sh\n".formatted(System.getProperty("user.name"), id, folder));
    for (String name : List.of("ssh", "klist")) {
      program(
          name,
          "exec env -u SSH_AUTH_SOCK -u SSH_ASKPASS -u DISPLAY -u KRB5CCNAME LD_PRELOAD=libnss_wrapper.so NSS_WRAPPER_GROUP=/etc/group"
              + " NSS_WRAPPER_PASSWD=%1$s/bin/passwd KRB5_CONFIG=%1$s/krb5.conf HOME=%1$s "
                  .formatted(folder)
              + name);
    }
    useOpenSsh(true);
  }

  /** A script in the folder's {@code bin}, which adds its arguments to a command line. */
  final void program(String name, String commandLine) throws IOException {
    write("bin/" + name, "#!/bin/sh\n" + commandLine + " \"$@\"\n");
    assertTrue(folder.resolve("bin/" + name).toFile().setExecutable(true));
  }

  final void useOpenSsh(boolean installed) {
    System.setProperty("afterglow.ssh", installed ? folder.resolve("bin/ssh").toString() : "none");
  }

  @AfterEach
  final void stopServers() throws Exception {
    for (AutoCloseable other : others) {
      other.close();
    }
    killServers();
    System.setProperty("user.home", realHome);
    System.clearProperty("afterglow.ssh");
  }

  final void killServers() {
    for (Process server : servers) {
      List<ProcessHandle> family =
          Stream.concat(Stream.of(server.toHandle()), server.descendants()).toList();
      family.forEach(ProcessHandle::destroyForcibly);
      Ui.await("the server to end", () -> !server.isAlive());
    }
    servers.clear();
  }

  final void freezeServers() throws Exception {
    outside(
        servers.stream()
            .flatMap(Process::descendants)
            .map(child -> " " + child.pid())
            .collect(Collectors.joining("", "kill -STOP", " || true")));
  }

  final <T extends AutoCloseable> T closedLater(T resource) {
    others.add(resource);
    return resource;
  }

  final Probe probe(String model, String url) throws Exception {
    return closedLater(new Probe(model, url));
  }

  final Session connect(String model, String url) throws Exception {
    Profile profile = Services.profiles().defaultProfile();
    return new Session(
        TerminalViews.open(
            Ui.page(),
            profile,
            profile.settings(Models.require(model)).withAll(List.of("connection=" + url)),
            List.of(),
            folder.toString()));
  }

  /** Waits until the status strip names the connection, with no word of connecting. */
  static void awaitConnected(Session session) {
    Pattern connected = Pattern.compile("·  (?!connecting)[^ ·][^·]*·");
    Ui.await(
        () -> "the connection in " + Ui.labels(session.controls()),
        () -> connected.matcher(Ui.labels(session.controls())).find());
  }

  final void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  /** A file's bytes, a character each; empty while it does not exist. */
  final String read(String name) {
    Path file = folder.resolve(name);
    return Files.exists(file)
        ? assertDoesNotThrow(() -> Files.readString(file, StandardCharsets.ISO_8859_1))
        : "";
  }

  final void awaitInFile(String name, String text) {
    Ui.await(() -> text + " in " + name + ":\n" + read(name), () -> read(name).contains(text));
  }

  /**
   * Writes ~/.ssh/config, so that it also keeps the tests from the user's agent and the machine's
   * hosts.
   */
  final void sshConfig(String text) throws IOException {
    write(
        ".ssh/config",
        text + "\nHost *\nIdentityAgent none\nGlobalKnownHostsFile none\nHashKnownHosts no\n");
  }

  /** Starts a server, and waits for the text that says it is ready. */
  final void serve(String commandLine, String ready) throws IOException {
    // Each server has a file of its own, which stays open; the newest has the name.
    Files.deleteIfExists(folder.resolve("server.log"));
    servers.add(
        new ProcessBuilder("sh", "-c", "exec " + commandLine)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("server.log").toFile()))
            .start());
    awaitInFile("server.log", ready);
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
    }
  }

  /**
   * Starts OpenSSH with a made-up user, "tester", whose login runs the script. It is never root,
   * and it has its own password file and PAM stack.
   */
  final void sshd(String script, String... options) throws Exception {
    port = freePort();
    script(script);
    write(
        "sshd_config",
        String.join("\n", options)
            + """

        ListenAddress 127.0.0.1:%1$d
        HostKey %2$s/host_ecdsa
        HostKey %2$s/host_ed25519
        AuthorizedKeysFile %2$s/authorized_keys
        ForceCommand %2$s/host.sh
        PidFile none
        UsePAM yes
        StrictModes no
        PrintMotd no
        PrintLastLog no
        LogLevel DEBUG1
        """
                .formatted(port, folder));
    String asNobody =
        outside(
                """
        set -e
        for type in ecdsa ed25519; do [ -f host_$type ] || ssh-keygen -q -t $type -N '' -f host_$type; done
        user=$(id -u) group=$(id -g)
        if [ $user = 0 ]; then user=65534 group=65534; echo setpriv --reuid $user --regid $group --clear-groups; fi
        echo "tester:$(openssl passwd -6 '%1$s'):$user:$group::$PWD:/bin/sh" >passwd
        echo "tester:x:$group:" >group
        echo 'tester:%1$s:sshd' >passdb
        mkdir -p pam
        touch pam/other authorized_keys
        for step in auth account session; do
          echo $step required $(ls /usr/lib/*/pam_wrapper/pam_matrix.so) passdb=$PWD/passdb $(cat pam_options 2>/dev/null)
        done >pam/sshd
        if [ $(id -u) = 0 ]; then chown $user host_*; find . -name .ssh -prune -o ! -perm 600 -exec chmod a+rwX {} +; fi
        """
                    .formatted(PASSWORD))
            .strip();
    serve(
        asNobody
            + " env LD_PRELOAD='libnss_wrapper.so libpam_wrapper.so' NSS_WRAPPER_PASSWD=$PWD/passwd NSS_WRAPPER_GROUP=$PWD/group"
            + " KRB5_CONFIG=$PWD/krb5.conf KRB5RCACHETYPE=none PAM_WRAPPER=1 PAM_WRAPPER_SERVICE_DIR=$PWD/pam /usr/sbin/sshd -D -e -f $PWD/sshd_config",
        "Server listening");
  }

  final String sshUrl() {
    return "ssh://tester@127.0.0.1:" + port;
  }

  /** Makes a key that the server accepts. */
  final void authorize(String name, String keygenOptions) throws Exception {
    outside(
        "ssh-keygen -q -f "
            + name
            + " "
            + keygenOptions
            + " && cat "
            + name
            + ".pub >>authorized_keys");
  }

  final void trustHost() throws IOException {
    write(".ssh/known_hosts", "[127.0.0.1]:" + port + " " + read("host_ed25519.pub"));
  }

  private void script(String script) throws IOException {
    write("host.sh", "#!/bin/sh\ncd '" + folder + "'\n" + script + "\n");
    assertTrue(folder.resolve("host.sh").toFile().setExecutable(true, false));
  }

  /** A pair of pseudo-terminals: "port" is the terminal's end, and "far" the host's. */
  final String serialPair() throws IOException {
    // In large blocks, socat would stall in a write to one side while that waits to be read.
    serve("socat -d -d -b 64 pty,link=port,rawer pty,link=far,rawer", "starting data transfer");
    return "serial:" + folder.resolve("port");
  }

  /** Waits until stty shows these words for the port of {@link #serialPair}. */
  final void awaitPort(String... words) {
    Supplier<String> settings = () -> assertDoesNotThrow(() -> outside("stty -a <port"));
    Ui.await(
        () -> List.of(words) + " in " + settings.get(),
        () -> List.of(settings.get().split("[;\\s]+")).containsAll(List.of(words)));
  }

  /** Starts a real server of a kind, whose host runs the script, and gives its address. */
  final String host(String kind, String script) throws Exception {
    script(script);
    switch (kind) {
      case "ssh" -> {
        authorize(".ssh/id_ed25519", "-t ed25519 -N ''");
        sshd(script);
        trustHost();
        return sshUrl();
      }
      case "serial" -> {
        String url = serialPair();
        serve("sh -c 'exec <far >far; echo open >&2; exec ./host.sh'", "open");
        return url;
      }
      default -> {
        port = freePort();
        String program =
            kind.equals("tcp")
                ? "./host.sh"
                : "/usr/sbin/telnetd -h -E " + folder.resolve("host.sh");
        serve(
            "socat -d -d TCP-LISTEN:"
                + port
                + ",bind=127.0.0.1,reuseaddr,fork 'EXEC:"
                + program
                + ",nofork'",
            "listening on");
        return kind.replaceFirst("(\\?|$)", "://127.0.0.1:" + port + "$1");
      }
    }
  }
}
