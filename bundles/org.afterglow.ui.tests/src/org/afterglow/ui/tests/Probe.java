package org.afterglow.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.afterglow.connection.Connection;
import org.afterglow.connection.Connectors;
import org.afterglow.connection.Endpoint;
import org.afterglow.connection.Question;
import org.afterglow.emulation.Clock;
import org.afterglow.emulation.Host;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.Terminal;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.InvalidAddressException;

/** A connection without a view. It keeps what arrives, and can send bytes that no key has. */
final class Probe implements Connection.Listener, AutoCloseable {
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final Terminal terminal;
  private final Connection connection;
  private volatile Host host;

  Probe(String model, String url) throws InvalidSettingException, InvalidAddressException {
    this(model, endpoint(url));
  }

  Probe(String model, Endpoint endpoint) throws InvalidSettingException {
    terminal = Models.create(Models.require(model).factorySettings(), Clock.SYSTEM);
    Terminal watched =
        (Terminal)
            Proxy.newProxyInstance(
                Terminal.class.getClassLoader(),
                new Class<?>[] {Terminal.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("connect")) {
                    host = (Host) arguments[0];
                  }
                  return method.invoke(terminal, arguments);
                });
    connection = Connection.open(watched, endpoint, Ui.shell(), this);
  }

  private static Endpoint endpoint(String url) {
    Address address = Address.read(url).orElseThrow();
    return new Endpoint(Connectors.OWN_PREFIX + address.scheme().id(), address.values());
  }

  Terminal terminal() {
    return terminal;
  }

  Connection connection() {
    return connection;
  }

  Host host() {
    return host;
  }

  List<String> warnings() {
    return warnings;
  }

  /** All that has arrived, a character a byte. */
  String text() {
    return received.toString(StandardCharsets.ISO_8859_1);
  }

  void send(String bytes) {
    host.send(bytes.getBytes(StandardCharsets.ISO_8859_1));
  }

  private String describe() {
    String text = text();
    return connection.state()
        + " "
        + connection.message()
        + warnings
        + connection.question()
        + text.substring(Math.max(0, text.length() - 300));
  }

  void await(String what, BooleanSupplier condition) {
    Ui.await(
        () -> what + ": " + describe(),
        () -> {
          boolean over = connection.state() == Connection.State.CLOSED;
          boolean met = condition.getAsBoolean();
          assertTrue(met || !over, () -> "closed before " + what + ": " + describe());
          return met;
        });
  }

  Probe connected() {
    await("the connection", () -> connection.state() == Connection.State.CONNECTED);
    return this;
  }

  void awaitText(String text) {
    await(text, () -> text().contains(text));
  }

  /** Waits for the end, whose message must hold the text. */
  void awaitEnd(String text) {
    await("the end", () -> connection.state() == Connection.State.CLOSED);
    assertTrue(connection.message().contains(text), this::describe);
  }

  /** Waits for a question that holds the text, and answers it. */
  void answer(String text, int choice, String... values) {
    await("a question", () -> connection.question().isPresent());
    Question question = connection.question().orElseThrow();
    assertTrue(question.text().contains(text), question.text());
    connection.answer(question, new Question.Answer(choice, List.of(values), false));
  }

  @Override
  public void stateChanged() {}

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void received(byte[] bytes, int offset, int length) {
    received.write(bytes, offset, length);
  }

  @Override
  public void close() {
    connection.close();
  }
}
