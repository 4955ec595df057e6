package org.afterglow.connection.internal.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.afterglow.connection.Transfer;
import org.afterglow.connection.Transfer.Protocol;
import org.afterglow.emulation.LineFormat;
import org.afterglow.emulation.Port;
import org.afterglow.emulation.Terminal;

/** A connection's transfers, one at a time. It hears all that the far end sends. */
public final class Transfers {
  private final Terminal terminal;
  private final Carrier carrier;
  private volatile Optional<RunningTransfer> latest = Optional.empty();
  private volatile boolean obeysXoff;

  /** A receiver that is already waiting need not ask again, which some do only after 10 seconds. */
  private volatile int request = Wire.SILENCE;

  private int lastByte;
  private boolean lineIsUp;

  public Transfers(Terminal terminal, Carrier carrier) {
    this.terminal = terminal;
    this.carrier = carrier;
  }

  public Transfer send(Protocol protocol, List<Path> files) {
    boolean takesOne = protocol == Protocol.XMODEM || protocol == Protocol.XMODEM_1K;
    if (files.isEmpty() || takesOne && files.size() > 1) {
      throw new IllegalArgumentException(protocol + " " + files);
    }
    List<Path> chosen = List.copyOf(files);
    return start(protocol, false, (wire, tally) -> send(protocol, chosen, wire, tally));
  }

  private String send(Protocol protocol, List<Path> files, Wire wire, Tally tally)
      throws IOException {
    if (protocol == Protocol.YMODEM) {
      new BlockSender(wire, tally, request).sendYmodem(files);
    } else if (protocol.hasBlocks()) {
      BlockSender sender = new BlockSender(wire, tally, request);
      return sender.sendXmodem(files.get(0), protocol == Protocol.XMODEM_1K)
          ? "sent"
          : "sentUnconfirmed";
    } else {
      for (Path file : files) {
        if (protocol == Protocol.TEXT) {
          new PlainSender(wire, tally).sendText(file, terminal);
        } else {
          new PlainSender(wire, tally).sendBinary(file);
        }
      }
    }
    return "sent";
  }

  public Transfer receive(Protocol protocol, Path target) {
    if (!protocol.hasBlocks()) {
      throw new IllegalArgumentException(protocol.name());
    }
    return start(
        protocol,
        true,
        (wire, tally) -> {
          if (protocol == Protocol.YMODEM) {
            new BlockReceiver(wire, tally).receiveYmodem(target);
          } else {
            new BlockReceiver(wire, tally).receiveXmodem(target);
          }
          return tally.isEmpty() ? "receivedNothing" : "received";
        });
  }

  private Transfer start(Protocol protocol, boolean receiving, RunningTransfer.Work work) {
    boolean xonXoff = terminal.lineFormat(Port.HOST).filter(LineFormat::xonXoff).isPresent();
    RunningTransfer transfer = new RunningTransfer(carrier, protocol, receiving);
    synchronized (this) {
      if (!lineIsUp || running().isPresent()) {
        return transfer.refuse(lineIsUp ? "busy" : "notConnected");
      }
      obeysXoff = xonXoff && !protocol.hasBlocks();
      latest = Optional.of(transfer);
    }
    transfer.start(work);
    return transfer;
  }

  private Optional<RunningTransfer> running() {
    return latest.filter(transfer -> transfer.outcome().isEmpty());
  }

  /** Whether a protocol has the line, so that no key may get into it. */
  public boolean ownsLine() {
    return latest.filter(RunningTransfer::ownsLine).isPresent();
  }

  /** Gives the number of bytes that a transfer has taken. The rest are the terminal's. */
  public int take(byte[] bytes, int offset, int length) {
    Optional<RunningTransfer> transfer = running();
    int taken = 0;
    try {
      if (transfer.isPresent() && transfer.get().ownsLine()) {
        taken = transfer.get().wire().offer(bytes, offset, length);
      } else if (transfer.isPresent() && obeysXoff) {
        transfer.get().wire().obeyFlowControl(bytes, offset, length);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      taken = length;
    }
    if (taken < length) {
      noteEnd(bytes[offset + length - 1], length > 1 ? bytes[offset + length - 2] : lastByte);
    } else {
      request = Wire.SILENCE;
    }
    return taken;
  }

  /** The C at the end of a word is none. */
  private void noteEnd(int last, int before) {
    boolean endsWord =
        last == Blocks.WANT_CRC && before != last && Character.isLetterOrDigit(before);
    request = BlockSender.isRequest(last) && !endsWord ? last : Wire.SILENCE;
    lastByte = last;
  }

  /** A line that goes down ends the transfer on it. */
  public synchronized void setLineUp(boolean up) {
    lineIsUp = up;
    if (!up) {
      running().ifPresent(transfer -> transfer.wire().stop(TransferFailure.theirs("lineLost")));
    }
  }
}
