package org.afterglow.connectors.internal.ssh;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.afterglow.connectors.internal.Call;
import org.afterglow.support.platform.Invocation;
import org.afterglow.support.platform.OperatingSystem;

/** What a helping program has said by its end. */
record Outcome(boolean succeeded, String output, String errors) {
  static Outcome of(List<String> command, Call call) throws IOException {
    return of(OperatingSystem.CURRENT.program(command), call);
  }

  /** Runs it until it ends or the call is hung up. */
  static Outcome of(Invocation program, Call call) throws IOException {
    // Not pipes: a program that it leaves running in the background would hold them open.
    Path output = Files.createTempFile("afterglow-ssh", ".out");
    Path errors = Files.createTempFile("afterglow-ssh", ".err");
    try {
      Process process =
          new ProcessBuilder(program.words())
              .redirectOutput(output.toFile())
              .redirectError(errors.toFile())
              .start();
      call.keep(() -> end(process));
      process.getOutputStream().close();
      boolean succeeded = process.waitFor() == 0;
      if (call.isHungUp()) {
        throw new InterruptedIOException();
      }
      return new Outcome(succeeded, text(output), text(errors));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      output.toFile().delete();
      errors.toFile().delete();
    }
  }

  private static void end(Process process) {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
  }

  private static String text(Path file) throws IOException {
    return new String(SshFiles.bytes(file), StandardCharsets.UTF_8);
  }
}
