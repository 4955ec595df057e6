package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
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

/**
 * The algorithms to offer. Old hosts need some that are off by default, which the config can add.
 */
final class Algorithms {
  private Algorithms() {}

  static void choose(SshClient client, SshConfig config, KnownHosts knownHosts) throws IOException {
    client.setCipherFactories(
        select(
            config,
            "Ciphers",
            client.getCipherFactories(),
            NamedFactory.setUpBuiltinFactories(true, BuiltinCiphers.VALUES)));
    client.setMacFactories(
        select(
            config,
            "MACs",
            client.getMacFactories(),
            NamedFactory.setUpBuiltinFactories(true, BuiltinMacs.VALUES)));
    client.setKeyExchangeFactories(
        select(
            config,
            "KexAlgorithms",
            client.getKeyExchangeFactories(),
            NamedFactory.setUpTransformedFactories(
                true, BuiltinDHFactories.VALUES, ClientBuilder.DH2KEX)));
    List<NamedFactory<Signature>> hostKeys =
        select(
            config,
            "HostKeyAlgorithms",
            client.getSignatureFactories(),
            NamedFactory.setUpBuiltinFactories(true, BuiltinSignatures.VALUES));
    hostKeys.removeIf(algorithm -> algorithm.getName().contains("-cert-"));
    // A host has several keys. Asked for another than the one on file, it would seem to have
    // changed.
    hostKeys.sort(Comparator.comparing(algorithm -> !knownHosts.knows(algorithm.getName())));
    client.setSignatureFactories(hostKeys);
  }

  /** A list replaces the defaults, unless it starts with + (append), ^ (prepend) or - (remove). */
  private static <T extends NamedResource> List<T> select(
      SshConfig config, String keyword, List<T> defaults, List<? extends T> available)
      throws IOException {
    String list = config.value(keyword).orElse("+");
    List<String> patterns = List.of(list.replaceFirst("^[-+^]", "").split(","));
    List<T> named =
        patterns.stream()
            .<T>flatMap(
                pattern ->
                    available.stream().filter(one -> SshFiles.matches(one.getName(), pattern)))
            .toList();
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
      throw new IOException(Messages.get("config.algorithms", keyword));
    }
    return new ArrayList<>(byName.values());
  }
}
