package org.afterglow.packages;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Makes an archive of each product, one with Java for this machine, and a .deb for each Linux. */
public final class Packager {
  private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";

  private final Path checkout;
  private final Path files;
  private final Path output;

  private Packager(Path checkout, Path output) {
    this.checkout = checkout;
    this.files = checkout.resolve("releng/org.afterglow.packages/files");
    this.output = output;
  }

  /** The arguments are the checkout, and the folder for the packages. */
  public static void main(String[] arguments) throws IOException {
    Packager packager = new Packager(Path.of(arguments[0]), Path.of(arguments[1]));
    packager.products().parallelStream()
        .forEach(
            product -> {
              try {
                packager.pack(product);
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
  }

  private List<Product> products() throws IOException {
    Path all =
        checkout.resolve("releng/org.afterglow.product/target/products/org.afterglow.product");
    try (Stream<Path> folders = Files.walk(all, 3)) {
      return folders
          .map(all::relativize)
          .filter(folder -> folder.getNameCount() == 3)
          .map(
              folder -> {
                Platform platform = Platform.of(folder);
                return new Product(platform, all.resolve(folder).resolve(platform.productFolder()));
              })
          .toList();
    }
  }

  private void pack(Product product) throws IOException {
    Platform platform = product.platform();
    Notices notices = new Notices(product, files.resolve("licences.txt"));
    String list = Files.readString(files.resolve("notices.txt")) + notices.list();
    String readme =
        Files.readString(files.resolve("README.txt"))
            .replace("@VERSION@", product.version())
            .replace(
                "@START@\n", Files.readString(files.resolve("start-" + platform.os() + ".txt")));
    Contents contents = product.contents().add("README.txt", readme);
    archive(product, contents.add(NOTICES, list + notices.texts()), "");
    if (platform.equals(Platform.running())) {
      contents
          .addAll("runtime", JavaRuntime.link(output.resolve("runtime")))
          .add(NOTICES, list + JavaRuntime.notice() + notices.texts());
      archive(product, contents, "-with-java");
    }
    if (platform.isLinux()) {
      Path icon = checkout.resolve("bundles/org.afterglow.rcp/icons/afterglow.svg");
      DebianPackage deb =
          new DebianPackage(product, files.resolve("debian"), icon, list + notices.texts());
      deb.write(create(deb.fileName()));
    }
  }

  private void archive(Product product, Contents contents, String suffix) throws IOException {
    Platform platform = product.platform();
    Contents archive = new Contents().addAll(platform.productFolder(), contents);
    if (platform.isMac()) {
      // Finder does not show what is inside an application.
      archive
          .addAll(MacApplication.CONTENTS, MacApplication.shell(product, files.resolve("macos")))
          .add("Afterglow README.txt", contents.files().get("README.txt"));
    }
    String name = "afterglow-" + platform + suffix;
    if (platform.isWindows()) {
      archive.writeZip(create(name + ".zip"));
    } else {
      archive.writeTarGz(create(name + ".tar.gz"));
    }
  }

  private OutputStream create(String name) throws IOException {
    System.out.println("Writing " + name);
    return Files.newOutputStream(output.resolve(name));
  }
}
