package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Records what a terminal sends to its host and tells its user. */
final class FakeHost implements Host, TerminalListener {
  private final StringBuffer sent = new StringBuffer();
  private final List<String> events = new CopyOnWriteArrayList<>();
  private volatile boolean live;
  private volatile boolean unix;
  private volatile Runnable offered = () -> fail("nothing was offered");

  FakeHost attach(Terminal terminal) {
    terminal.connect(this);
    terminal.addListener(this);
    return this;
  }

  void setLive(boolean on) {
    live = on;
  }

  void beUnixLogin() {
    live = true;
    unix = true;
  }

  @Override
  public boolean isUnixLogin() {
    return unix;
  }

  String takeSent() {
    String taken = sent.toString();
    sent.setLength(0);
    return taken;
  }

  String takeEvents() {
    String taken = String.join("; ", events);
    events.clear();
    return taken;
  }

  @Override
  public void send(byte[] bytes) {
    sent.append(new String(bytes, StandardCharsets.ISO_8859_1));
  }

  @Override
  public boolean isLive() {
    return live;
  }

  @Override
  public void resized(int columns, int rows) {
    events.add("size " + columns + " " + rows);
  }

  @Override
  public void sendBreak(boolean disconnect) {
    events.add(disconnect ? "disconnect" : "break");
  }

  @Override
  public void notice(Notice notice) {
    notice.offer().ifPresent(made -> offered = made.action());
    events.add(
        notice.permission().map(setting -> "refused " + setting.key()).orElse(notice.text()));
  }

  @Override
  public void copyRequested(String text) {
    events.add("copy " + text);
  }

  void acceptOffer() {
    offered.run();
  }
}
