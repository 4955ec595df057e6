package org.afterglow.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.ar.ArArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** A Linux product as a .deb, which uses Debian's Java. */
final class DebianPackage {
  private static final String MAINTAINER = "Afterglow maintainers <maintainers@afterglow.example>";
  private static final String DOCS = "usr/share/doc/afterglow/";
  private static final DateTimeFormatter CHANGELOG_DATE =
      DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z", Locale.US);

  private final Product product;
  private final Path files;
  private final Contents data = new Contents();
  private final ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);

  DebianPackage(Product product, Path files, Path icon, String notices) throws IOException {
    this.product = product;
    this.files = files;
    // dpkg is the installer here, so p2's records are left out.
    data.addAll("usr/share/afterglow", product.contents().without("(p2|features)/.*|artifacts.xml"))
        .addLink("usr/bin/afterglow", "../share/afterglow/afterglow")
        .add("usr/share/applications/afterglow.desktop", text("afterglow.desktop"))
        .add("usr/share/icons/hicolor/scalable/apps/afterglow.svg", Files.readAllBytes(icon))
        .add("usr/share/mime/packages/afterglow.xml", text("file-types.xml"))
        .add("usr/share/bash-completion/completions/afterglow", text("completion.bash"))
        .add(
            "usr/share/man/man1/afterglow.1.gz",
            gzip(text("afterglow.1").replace("@COMMANDS@\n", new ManualPage(product).commands())))
        .add("usr/share/lintian/overrides/afterglow", text("lintian-overrides"))
        .add(DOCS + "copyright", text("copyright"))
        .add(DOCS + "changelog.gz", gzip(text("changelog")))
        .add(DOCS + "THIRD-PARTY-NOTICES.txt.gz", gzip(notices));
  }

  String fileName() {
    return "afterglow_" + architecture() + ".deb";
  }

  private String architecture() {
    return product.platform().arch().replace("x86_64", "amd64").replace("aarch64", "arm64");
  }

  private String text(String name) throws IOException {
    return Files.readString(files.resolve(name))
        .replace("@VERSION@", product.version())
        .replace("@ARCH@", architecture())
        .replace("@MAINTAINER@", MAINTAINER)
        .replace("@TIME@", CHANGELOG_DATE.format(now))
        .replace("@DAY@", now.toLocalDate().toString());
  }

  void write(OutputStream out) throws IOException {
    StringBuilder sums = new StringBuilder();
    long kibibytes = 0;
    for (Map.Entry<String, byte[]> file : data.files().entrySet()) {
      sums.append(DigestUtils.md5Hex(file.getValue()) + "  " + file.getKey() + "\n");
      kibibytes += file.getValue().length / 1024 + 1;
    }
    Contents control =
        new Contents()
            .add("control", text("control").replace("@SIZE@", Long.toString(kibibytes)))
            .add("md5sums", sums.toString())
            .addProgram("prerm", text("prerm"));
    try (ArArchiveOutputStream archive = new ArArchiveOutputStream(out)) {
      put(archive, "debian-binary", "2.0\n".getBytes(UTF_8));
      put(archive, "control.tar.gz", packed(control));
      put(archive, "data.tar.gz", packed(data));
    }
  }

  private static byte[] packed(Contents contents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new Contents().addAll(".", contents).writeTarGz(bytes);
    return bytes.toByteArray();
  }

  private static void put(ArArchiveOutputStream archive, String name, byte[] bytes)
      throws IOException {
    archive.putArchiveEntry(new ArArchiveEntry(name, bytes.length));
    archive.write(bytes);
    archive.closeArchiveEntry();
  }

  /** As Debian's policy has it for documents: {@code gzip -9n}. */
  private static byte[] gzip(String text) throws IOException {
    GzipParameters parameters = new GzipParameters();
    parameters.setCompressionLevel(Deflater.BEST_COMPRESSION);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GzipCompressorOutputStream(bytes, parameters)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
