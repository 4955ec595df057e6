package org.afterglow.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Loads Equinox and its launcher apart from this class path. Like Equinox with its bundles, it
 * takes no notice of the jars' signatures: Java would leave signed classes out of its archive.
 */
@NonNullByDefault({})
final class EquinoxLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final Map<ZipFile, CodeSource> jars = new LinkedHashMap<>();

  EquinoxLoader(Path launcher) throws IOException {
    super(new URL[0], getPlatformClassLoader());
    for (Path jar : List.of(launcher, frameworkBeside(launcher))) {
      URL location = jar.toUri().toURL();
      addURL(location);
      jars.put(new ZipFile(jar.toFile()), new CodeSource(location, (CodeSigner[]) null));
    }
    System.setProperty("osgi.frameworkParentClassloader", "current");
  }

  private static Path frameworkBeside(Path launcher) throws IOException {
    Path product = launcher.toAbsolutePath().resolveSibling("..").normalize();
    Properties configuration = new Properties();
    try (InputStream in = Files.newInputStream(product.resolve("configuration/config.ini"))) {
      configuration.load(in);
    }
    return product.resolve(
        configuration.getProperty("osgi.framework", "").replaceFirst("^file:", ""));
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    for (ZipFile jar : jars.keySet()) {
      ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".class");
      if (entry != null) {
        try (InputStream in = jar.getInputStream(entry)) {
          byte[] code = in.readAllBytes();
          return defineClass(name, code, 0, code.length, jars.get(jar));
        } catch (IOException unreadable) {
          throw new ClassNotFoundException(name, unreadable);
        }
      }
    }
    throw new ClassNotFoundException(name);
  }
}
