package org.afterglow.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** The files of a package, by path. Nothing of the building machine's owners or modes gets in. */
final class Contents {
  private static final long NOW_MILLIS = Instant.now().getEpochSecond() * 1000;
  private static final int BUFFER = 1 << 16;

  private enum Kind {
    FILE(TarConstants.LF_NORMAL, 0644),
    PROGRAM(TarConstants.LF_NORMAL, 0755),
    FOLDER(TarConstants.LF_DIR, 0755),
    LINK(TarConstants.LF_SYMLINK, 0777);

    private final byte flag;
    private final int mode;

    Kind(byte flag, int mode) {
      this.flag = flag;
      this.mode = mode;
    }
  }

  private record Entry(Kind kind, byte[] bytes, String linkTarget) {}

  private final SortedMap<String, Entry> entries = new TreeMap<>();

  Contents add(String path, byte[] bytes) {
    return put(path, new Entry(Kind.FILE, bytes, ""));
  }

  Contents add(String path, String text) {
    return add(path, text.getBytes(UTF_8));
  }

  Contents addProgram(String path, String script) {
    return put(path, new Entry(Kind.PROGRAM, script.getBytes(UTF_8), ""));
  }

  Contents addLink(String path, String target) {
    return put(path, new Entry(Kind.LINK, new byte[0], target));
  }

  /** Adds each file below the folder, with the prefix before its path. Links become copies. */
  Contents addFolder(String prefix, Path folder, Predicate<Path> isProgram) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Kind kind = isProgram.test(file) ? Kind.PROGRAM : Kind.FILE;
        put(
            prefix + folder.relativize(file).toString().replace(File.separatorChar, '/'),
            new Entry(kind, Files.readAllBytes(file), ""));
      }
    }
    return this;
  }

  Contents addAll(String folder, Contents others) {
    others.entries.forEach((path, entry) -> put(folder + "/" + path, entry));
    return this;
  }

  Contents without(String pathPattern) {
    entries.keySet().removeIf(path -> path.matches(pathPattern));
    return this;
  }

  private Contents put(String path, Entry entry) {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      entries.putIfAbsent(path.substring(0, slash + 1), new Entry(Kind.FOLDER, new byte[0], ""));
    }
    entries.put(path, entry);
    return this;
  }

  /** The regular files. */
  SortedMap<String, byte[]> files() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    entries.forEach(
        (path, entry) -> {
          if (entry.kind().flag == TarConstants.LF_NORMAL) {
            files.put(path, entry.bytes());
          }
        });
    return files;
  }

  /** GNU's format, without the extended headers that tar would warn of. */
  void writeTarGz(OutputStream out) throws IOException {
    try (Gzip gzip = new Gzip(out);
        TarArchiveOutputStream tar =
            new TarArchiveOutputStream(new BufferedOutputStream(gzip, BUFFER), UTF_8.name())) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      for (Map.Entry<String, Entry> each : entries.entrySet()) {
        Entry entry = each.getValue();
        TarArchiveEntry header = new TarArchiveEntry(each.getKey(), entry.kind().flag);
        header.setMode(entry.kind().mode);
        header.setNames("root", "root");
        header.setModTime(NOW_MILLIS);
        header.setSize(entry.bytes().length);
        header.setLinkName(entry.linkTarget());
        gzip.setLevel(level(each.getKey()));
        tar.putArchiveEntry(header);
        tar.write(entry.bytes());
        tar.closeArchiveEntry();
      }
    }
  }

  void writeZip(OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER))) {
      for (Map.Entry<String, byte[]> file : files().entrySet()) {
        zip.setLevel(level(file.getKey()));
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
  }

  /** A jar is compressed already, and repays no effort. */
  private static int level(String path) {
    return path.endsWith(".jar") ? Deflater.BEST_SPEED : Deflater.DEFAULT_COMPRESSION;
  }

  /** A stream whose level can change as it goes. */
  private static final class Gzip extends GZIPOutputStream {
    Gzip(OutputStream out) throws IOException {
      super(out, BUFFER);
    }

    void setLevel(int level) {
      def.setLevel(level);
    }
  }
}
