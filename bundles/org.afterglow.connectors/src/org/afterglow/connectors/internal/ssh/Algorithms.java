package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.security.PublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.sshd.client.ClientBuilder;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.cipher.BuiltinCiphers;
import org.apache.sshd.common.kex.BuiltinDHFactories;
import org.apache.sshd.common.mac.BuiltinMacs;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.common.signature.Signature;

/** The algorithms to offer: OpenSSH's. Old hosts need weaker ones, which the config can add. */
final class Algorithms {
  /** Such names are passed over. Any other that the library lacks is misspelt. */
  private static final String ONLY_IN_OPENSSH =
      "(umac|sk|webauthn|gss)-.*|(mlkem|sntrup|hmac-md5|hmac-sha1-96).*|.*-cert-.*";

  private Algorithms() {}

  static void choose(SshClient client, SshConfig config, KnownHosts knownHosts) throws IOException {
    client.setCipherFactories(
        select(config, "Ciphers", NamedFactory.setUpBuiltinFactories(true, BuiltinCiphers.VALUES)));
    client.setMacFactories(
        select(config, "MACs", NamedFactory.setUpBuiltinFactories(true, BuiltinMacs.VALUES)));
    client.setKeyExchangeFactories(
        select(
            config,
            "KexAlgorithms",
            NamedFactory.setUpTransformedFactories(
                true, BuiltinDHFactories.VALUES, ClientBuilder.DH2KEX)));
    List<NamedFactory<Signature>> hostKeys = signatures(config, "HostKeyAlgorithms");
    // A host has several keys. Asked for another than the one on file, it would seem changed.
    if (!hasOwnOrder(config)) {
      hostKeys.sort(Comparator.comparing(algorithm -> !knownHosts.knows(algorithm.getName())));
    }
    client.setSignatureFactories(hostKeys);
  }

  /** {@code ssh -G} shows the whole list; one that grew from the default starts as that does. */
  private static boolean hasOwnOrder(SshConfig config) {
    List<String> list = config.values().getOrDefault("HostKeyAlgorithms", List.of("+"));
    return !list.get(0).matches("[-+].*|[^,]*-cert-.*");
  }

  static List<NamedFactory<Signature>> forUserKeys(SshConfig config) throws IOException {
    return signatures(config, "PubkeyAcceptedAlgorithms");
  }

  static boolean isLongEnough(PublicKey key, SshConfig config) {
    return !(key instanceof RSAPublicKey rsa)
        || rsa.getModulus().bitLength() >= config.number("RequiredRSASize");
  }

  private static List<NamedFactory<Signature>> signatures(SshConfig config, String keyword)
      throws IOException {
    List<NamedFactory<Signature>> plain =
        new ArrayList<>(NamedFactory.setUpBuiltinFactories(true, BuiltinSignatures.VALUES));
    plain.removeIf(algorithm -> algorithm.getName().matches("sk-.*|.*-cert-.*"));
    return select(config, keyword, plain);
  }

  private static <T extends NamedResource> List<T> matching(
      List<String> patterns, List<? extends T> available) {
    return patterns.stream()
        .<T>flatMap(
            pattern -> available.stream().filter(one -> SshFiles.matches(one.getName(), pattern)))
        .toList();
  }

  /** A list replaces the defaults, unless it starts with + (append), ^ (prepend) or - (remove). */
  private static <T extends NamedResource> List<T> select(
      SshConfig config, String keyword, List<? extends T> available) throws IOException {
    String list = config.value(keyword).orElse("+");
    List<String> patterns = List.of(list.replaceFirst("^[-+^]", "").split(","));
    for (String name :
        list.matches("|\\+|-.*") || config.resolved() ? List.<String>of() : patterns) {
      if (!name.matches(ONLY_IN_OPENSSH) && matching(List.of(name), available).isEmpty()) {
        throw new IOException(Messages.get("config.value", keyword, name));
      }
    }
    List<T> defaults =
        matching(List.of(Keyword.find(keyword).orElseThrow().usual().split(",")), available);
    List<T> named = matching(patterns, available);
    Stream<T> chosen =
        switch (list.isEmpty() ? '+' : list.charAt(0)) {
          case '+' -> Stream.concat(defaults.stream(), named.stream());
          case '^' -> Stream.concat(named.stream(), defaults.stream());
          case '-' -> defaults.stream().filter(one -> !SshFiles.matches(one.getName(), patterns));
          default -> named.stream();
        };
    Map<String, T> byName = new LinkedHashMap<>();
    chosen.forEach(one -> byName.putIfAbsent(one.getName(), one));
    byName.remove("none");
    if (byName.isEmpty()) {
      throw config.gaps().vital(keyword);
    }
    return new ArrayList<>(byName.values());
  }
}
