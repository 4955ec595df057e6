package org.afterglow.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** {@code afterglow --version}. */
final class VersionCommand implements Subcommand {
  @Override
  public int run(Console console) throws Failure {
    // Every jar on the class path has a manifest, so ours is found from one of our classes.
    URL here = VersionCommand.class.getResource("VersionCommand.class");
    try (InputStream in = new URL(here, "../../../" + JarFile.MANIFEST_NAME).openStream()) {
      String version = new Manifest(in).getMainAttributes().getValue("Bundle-Version");
      console.print("afterglow " + version + "\n");
      return 0;
    } catch (IOException unreadable) {
      throw Failure.input(JarFile.MANIFEST_NAME, unreadable);
    }
  }
}
