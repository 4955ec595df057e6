package org.afterglow.neighbour;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Provider;
import java.security.Security;
import java.util.Scanner;
import java.util.Set;
import java.util.TreeSet;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.UsernamePasswordCredentialsProvider;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/**
 * Stands for the other plug-ins of an IDE: it knows nothing of Afterglow, and uses the IDE's JGit
 * and Bouncy Castle. It obeys a verb and an argument a line on standard input, and logs failures.
 */
public final class Neighbour implements IStartup {
  @Override
  public void earlyStartup() {
    Thread listener = new Thread(Neighbour::listen, "Neighbour");
    listener.setDaemon(true);
    listener.start();
  }

  private static void listen() {
    try (Scanner orders = new Scanner(System.in, StandardCharsets.UTF_8)) {
      while (orders.hasNext()) {
        obey(orders.next(), orders.nextLine().strip());
      }
    } catch (IOException | GitAPIException | RuntimeException | LinkageError failure) {
      ILog.of(Neighbour.class).error("The neighbour failed", failure);
    }
  }

  private static void obey(String verb, String argument) throws IOException, GitAPIException {
    switch (verb) {
      case "census" -> Files.write(Path.of(argument), census());
      // As EGit's own SSH client does.
      case "register" -> Security.addProvider(new BouncyCastleProvider());
      case "show" -> PlatformUI.getWorkbench().getDisplay().syncExec(() -> show(argument));
      case "sign" -> sign(argument);
      case "quit" ->
          PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
      default -> throw new IllegalArgumentException(verb);
    }
  }

  /** What the whole JVM shares. */
  private static Set<String> census() {
    Set<String> lines = new TreeSet<>();
    for (Provider provider : Security.getProviders()) {
      lines.add("provider " + provider.getName() + " " + provider.getVersionStr());
    }
    System.getProperties().stringPropertyNames().forEach(name -> lines.add("property " + name));
    return lines;
  }

  private static void show(String view) {
    try {
      PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage().showView(view);
    } catch (PartInitException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Signs a commit in the folder {@code repository}, with the GPG key that it names. */
  private static void sign(String passphrase) throws IOException, GitAPIException {
    try (Git git = Git.open(new File("repository"))) {
      git.commit()
          .setMessage("Signed")
          .setAllowEmpty(true)
          .setSign(true)
          .setCredentialsProvider(
              new UsernamePasswordCredentialsProvider("", passphrase) {
                @Override
                public boolean get(URIish uri, CredentialItem... items) {
                  for (CredentialItem item : items) {
                    if (item instanceof CredentialItem.CharArrayType secret) {
                      secret.setValue(passphrase.toCharArray());
                    }
                  }
                  return true;
                }
              })
          .call();
    }
  }
}
