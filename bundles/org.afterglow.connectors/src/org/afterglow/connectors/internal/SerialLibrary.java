package org.afterglow.connectors.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.weaving.WeavingHook;

/**
 * Loads jSerialComm without harm. Left to itself, it empties a folder of a fixed name under {@code
 * java.io.tmpdir} and {@code user.home}, following links, and runs a library from there that anyone
 * can rewrite. Its own ways to choose another place are system properties, which every plug-in
 * shares. So the names in its class are exchanged as that is loaded: it finds neither property, and
 * its default is a {@link NativeFolder}.
 */
final class SerialLibrary {
  private static final String CLASS = "com.fazecast.jSerialComm.SerialPort";
  private static final String UNSET_PROPERTY = "org.afterglow.unset";
  private static final int UTF8_CONSTANT = 1;

  private static boolean loaded;

  private SerialLibrary() {}

  /** Must be called before any other use of jSerialComm. */
  static synchronized void load() throws IOException {
    if (loaded) {
      return;
    }
    try (NativeFolder folder = NativeFolder.create()) {
      Map<String, String> exchanges = new LinkedHashMap<>();
      exchanges.put(constant("java.io.tmpdir"), constant(UNSET_PROPERTY));
      exchanges.put(constant("user.home"), constant(UNSET_PROPERTY));
      exchanges.put(constant("/tmp"), constant(folder.path().toString()));
      exchanges.put(constant("C:\\Temp"), constant(folder.path().toString()));
      initialize(exchanges);
    }
    loaded = true;
  }

  private static void initialize(Map<String, String> exchanges) throws IOException {
    Bundle own = FrameworkUtil.getBundle(SerialLibrary.class);
    WeavingHook hook =
        woven -> {
          if (woven.getClassName().equals(CLASS)
              && woven.getBundleWiring().getBundle().equals(own)) {
            woven.setBytes(exchange(woven.getBytes(), exchanges));
          }
        };
    ServiceRegistration<WeavingHook> registration =
        own.getBundleContext().registerService(WeavingHook.class, hook, null);
    try {
      Class.forName(CLASS);
    } catch (ClassNotFoundException | LinkageError failure) {
      throw new IOException(Messages.get("native.failed", Network.cause(failure)));
    } finally {
      registration.unregister();
    }
  }

  /** Nothing in a class file depends on the length of a constant. */
  private static byte[] exchange(byte[] classFile, Map<String, String> exchanges) {
    String bytes = new String(classFile, StandardCharsets.ISO_8859_1);
    for (Map.Entry<String, String> pair : exchanges.entrySet()) {
      if (!bytes.contains(pair.getKey())) {
        // This fails the load: a version that finds its folders otherwise must not run unchecked.
        throw new IllegalStateException(Messages.get("native.unknownVersion"));
      }
      bytes = bytes.replace(pair.getKey(), pair.getValue());
    }
    return bytes.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** A text as a class file holds it, a character a byte. */
  private static String constant(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(UTF8_CONSTANT);
    new DataOutputStream(bytes).writeUTF(text);
    return bytes.toString(StandardCharsets.ISO_8859_1);
  }
}
