package org.afterglow.support.launch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.IntStream;
import org.afterglow.support.files.AtomicFile;
import org.afterglow.support.files.PrivateFiles;

/**
 * What {@code afterglow open} asks of the workbench. It travels as a file in the workspace, so that
 * it also reaches a workbench that is already running there.
 *
 * @param modelId empty for the default profile's
 * @param assignments {@code KEY=VALUE} settings
 * @param command empty for the profile's
 * @param address the connection; empty for the profile's
 * @param folder where the command line was typed
 */
public record OpenRequest(
    List<String> files,
    String modelId,
    List<String> assignments,
    List<String> command,
    String address,
    String folder) {
  private static final String SUFFIX = ".request";

  /** The folder in which requests wait; only its owner can put one there. */
  public static Path inbox(Path workspace) throws IOException {
    return PrivateFiles.folder(workspace.resolve(".requests"));
  }

  public void post(Path workspace) throws IOException {
    Properties fields = new Properties();
    fields.setProperty("model", modelId);
    fields.setProperty("connect", address);
    fields.setProperty("folder", folder);
    Map.of("file", files, "set", assignments, "command", command)
        .forEach(
            (name, list) ->
                IntStream.range(0, list.size())
                    .forEach(i -> fields.setProperty(name + i, list.get(i))));
    AtomicFile.write(
        inbox(workspace).resolve(UUID.randomUUID() + SUFFIX), out -> fields.store(out, null));
    Doorbell.ring(inbox(workspace));
  }

  /** Removes and gives the requests that wait. */
  public static List<OpenRequest> takeAll(Path workspace) throws IOException {
    List<OpenRequest> requests = new ArrayList<>();
    try (DirectoryStream<Path> waiting = Files.newDirectoryStream(inbox(workspace), "*" + SUFFIX)) {
      for (Path file : waiting) {
        Properties fields = new Properties();
        fields.load(new ByteArrayInputStream(Files.readAllBytes(file)));
        Files.delete(file);
        requests.add(
            new OpenRequest(
                list(fields, "file"),
                fields.getProperty("model", ""),
                list(fields, "set"),
                list(fields, "command"),
                fields.getProperty("connect", ""),
                fields.getProperty("folder", "")));
      }
    }
    return requests;
  }

  private static List<String> list(Properties fields, String name) {
    List<String> values = new ArrayList<>();
    while (fields.containsKey(name + values.size())) {
      values.add(fields.getProperty(name + values.size()));
    }
    return values;
  }
}
