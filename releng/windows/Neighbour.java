import com.sun.jna.Function;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.ptr.IntByReference;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The other Windows programs that releng/test-windows needs beside Afterglow. */
public final class Neighbour {
  private static final String AGENT_PIPE = "\\\\.\\pipe\\openssh-ssh-agent";
  private static final int MESSAGE_BYTES = 1 << 16;

  private Neighbour() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    switch (arguments[0]) {
      case "echo" -> write(arguments[1], List.of(arguments).subList(2, arguments.length));
      case "agent" -> relayAgent(Integer.parseInt(arguments[1]));
      case "clipboard" -> {
        while (Function.getFunction("user32", "OpenClipboard").invokeInt(new Object[] {null})
            == 0) {
          Thread.sleep(20);
        }
        holdWhile(() -> new File("holding").exists());
        Function.getFunction("user32", "CloseClipboard").invokeInt(new Object[0]);
      }
      case "viewer" -> holdOpen(arguments[1], () -> new File("holding").exists());
      case "scanner" -> holdOpen(arguments[1], () -> !hasDraft());
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }

  private static void write(String file, List<String> words) throws IOException {
    Files.writeString(Path.of(file), "[" + String.join("][", words) + "]");
  }

  private static boolean hasDraft() {
    return new File(".")
            .listFiles(file -> file.getName().endsWith(".part") && file.length() > 0)
            .length
        > 0;
  }

  private static void holdOpen(String file, BooleanSupplier condition)
      throws IOException, InterruptedException {
    try (InputStream held = new FileInputStream(file)) {
      holdWhile(condition);
    }
  }

  /** Says by a file that it holds something, and lets go a moment after the condition ends. */
  private static void holdWhile(BooleanSupplier condition)
      throws IOException, InterruptedException {
    write("holding", List.of());
    while (condition.getAsBoolean()) {
      Thread.sleep(20);
    }
    Thread.sleep(300);
  }

  /** Stands for the OpenSSH agent's service, in front of a real agent on a loopback port. */
  private static void relayAgent(int port) throws IOException {
    Kernel32 system = Kernel32.INSTANCE;
    WinNT.HANDLE pipe =
        system.CreateNamedPipe(
            AGENT_PIPE, WinBase.PIPE_ACCESS_DUPLEX, 0, 1, MESSAGE_BYTES, MESSAGE_BYTES, 0, null);
    write("agent-ready", List.of());
    system.ConnectNamedPipe(pipe, null);
    try (Socket agent = new Socket(InetAddress.getLoopbackAddress(), port)) {
      DataInputStream replies = new DataInputStream(agent.getInputStream());
      byte[] request = new byte[MESSAGE_BYTES];
      IntByReference count = new IntByReference();
      while (system.ReadFile(pipe, request, request.length, count, null)) {
        agent.getOutputStream().write(request, 0, count.getValue());
        int length = replies.readInt();
        ByteBuffer reply = ByteBuffer.allocate(Integer.BYTES + length);
        reply.putInt(length).put(replies.readNBytes(length));
        system.WriteFile(pipe, reply.array(), reply.capacity(), count, null);
      }
    }
  }
}
