package org.afterglow.emulation.internal.language.sixel;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.command.Command.dcs;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.internal.budget.Claim;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.display.screen.Screen;
import org.afterglow.emulation.internal.display.screen.TextImages;
import org.afterglow.emulation.internal.language.dec.DecCore;
import org.afterglow.emulation.internal.language.dec.Mode;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.syntax.DcsReader;
import org.afterglow.emulation.internal.syntax.Parameters;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.screen.CellSize;
import org.afterglow.support.codes.Ascii;

/** Gives a DEC-like model sixel graphics: pictures in its text, which also join its plots. */
public final class SixelGraphics {
  /** A picture that takes longer to arrive is shown as far as it has come, at these intervals. */
  private static final int PREVIEW_MILLIS = 250;

  private static final int TRANSPARENT = 1;

  // XTSMGRAPHICS's items, actions and answers.
  private static final int REGISTERS = 1;
  private static final int GEOMETRY = 2;
  private static final int REGIS_GEOMETRY = 3;
  private static final int READ = 1;
  private static final int RESET = 2;
  private static final int SET = 3;
  private static final int READ_MAXIMUM = 4;
  private static final String DONE = "0;";
  private static final String BAD_ITEM = "1";
  private static final String BAD_ACTION = "2";
  private static final String FAILED = "3";

  /** The largest size that is offered. Other shapes are taken too, within the limits. */
  private static final int WIDEST = 8192;

  private static final int TALLEST = PlotImage.MAX_PIXELS / WIDEST;

  private final DecCore core;
  private final Chassis chassis;
  private final Screen screen;
  private final Vocabulary vocabulary;
  private final Album album;
  private final Set<String> told = new HashSet<>();
  private int registerCount = Registers.MAX_COUNT;
  private Optional<Registers> shared = Optional.empty();
  private Optional<Picture> arriving = Optional.empty();
  private boolean previewDue;

  private SixelGraphics(DecCore core) {
    this.core = core;
    chassis = core.chassis();
    screen = chassis.screen();
    vocabulary = SixelCommands.declare(chassis.trace());
    album = new Album(chassis, this::tellOnce);
  }

  public static void install(DecCore core) {
    SixelGraphics sixel = new SixelGraphics(core);
    core.modes().offer(Mode.SIXEL_DISPLAY, Mode.PRIVATE_REGISTERS, Mode.CURSOR_BESIDE_SIXELS);
    core.modes().record(Mode.PRIVATE_REGISTERS, true);
    core.commands()
        .addStream(
            dcs("q")
                .named("Sixel image")
                .in(SixelCommands.MANUAL, SixelCommands.STRING)
                .taking("aspect", "background", "grid"),
            sixel::begin);
    core.commands()
        .add(
            csi("?S")
                .named("XTSMGRAPHICS", "Read or set a graphics attribute")
                .in("XTerm Control Sequences", "Functions using CSI")
                .choosing("item", "1 colour registers", "2 sixel geometry", "3 ReGIS geometry")
                .taking("action", "value"),
            sixel::answerAttribute);
    core.chassis().atEndOfInput(() -> sixel.arriving.ifPresent(picture -> picture.end(true)));
  }

  private DcsReader begin(Parameters parameters) {
    if (shared.isEmpty() && !core.modes().is(Mode.PRIVATE_REGISTERS)) {
      shared = Optional.of(new Registers(registerCount));
    }
    Registers registers =
        core.modes().is(Mode.PRIVATE_REGISTERS) ? new Registers(registerCount) : shared.get();
    Picture picture =
        new Picture(
            new SixelDecoder(
                parameters.get(0),
                ground(parameters.get(1)),
                registers,
                vocabulary,
                chassis.account()),
            new Placement(screen, !core.modes().is(Mode.SIXEL_DISPLAY), core::index));
    arriving = Optional.of(picture);
    album.begin();
    return picture;
  }

  private OptionalInt ground(int selector) {
    if (selector == TRANSPARENT) {
      return OptionalInt.of(PlotImage.CLEAR);
    }
    boolean black = chassis.settings().get(SixelSetup.BACKGROUND) == SixelSetup.Background.BLACK;
    return black ? OptionalInt.of(Registers.BLACK) : OptionalInt.empty();
  }

  private void preview() {
    previewDue = false;
    arriving.ifPresent(Picture::preview);
  }

  private void tellOnce(String message) {
    if (told.add(message)) {
      chassis.events().notice(new Notice(message));
    }
  }

  private void answerAttribute(Parameters parameters) {
    int item = parameters.get(0);
    int action = parameters.get(1);
    String answer;
    if (item < REGISTERS || item > REGIS_GEOMETRY) {
      answer = BAD_ITEM;
    } else if (action < READ || action > READ_MAXIMUM) {
      answer = BAD_ACTION;
    } else if (item == REGISTERS) {
      answer = registers(action, parameters.get(2));
    } else {
      answer = action == SET ? FAILED : item == GEOMETRY ? geometry(action) : DONE + "800;480";
    }
    core.reply(Ascii.CSI + "?" + item + ";" + answer + "S");
  }

  private String registers(int action, int wanted) {
    if (action == SET && (wanted < 2 || wanted > Registers.MAX_COUNT)) {
      return FAILED;
    }
    if (action == SET || action == RESET) {
      registerCount = action == SET ? wanted : Registers.MAX_COUNT;
      shared = shared.filter(registers -> registers.count() == registerCount);
    }
    return DONE + (action == READ_MAXIMUM ? Registers.MAX_COUNT : registerCount);
  }

  /** The present size is the screen's, which is what programs fit their pictures to. */
  private String geometry(int action) {
    CellSize cell = screen.images().cell();
    boolean largest = action == READ_MAXIMUM;
    return DONE
        + (largest ? WIDEST : Math.min(WIDEST, screen.columns() * cell.width()))
        + ";"
        + (largest ? TALLEST : Math.min(TALLEST, screen.rows() * cell.height()));
  }

  /** One string. However it ends, it shows what it has. */
  private final class Picture implements DcsReader {
    private final SixelDecoder decoder;
    private final Placement placement;
    private boolean over;
    private int previewedHeight;

    Picture(SixelDecoder decoder, Placement placement) {
      this.decoder = decoder;
      this.placement = placement;
    }

    @Override
    public void read(byte[] bytes, int from, int to) {
      if (over) {
        vocabulary.unknown();
        return;
      }
      decoder.read(bytes, from, to);
      if (!previewDue) {
        previewDue = true;
        chassis.after(PREVIEW_MILLIS, SixelGraphics.this::preview);
      }
    }

    void preview() {
      tellIfClipped();
      decoder
          .preview()
          .filter(image -> image.height() > previewedHeight)
          .ifPresent(
              image -> {
                previewedHeight = image.height();
                show(image);
              });
    }

    @Override
    public void end(boolean cancelled) {
      if (over) {
        return;
      }
      over = true;
      arriving = Optional.empty();
      Optional<PlotImage> image = decoder.finish();
      chassis.account().set(Claim.IMAGE, 0);
      tellIfClipped();
      image.ifPresent(this::show);
      image.ifPresent(this::moveCursor);
      album.end(image, placement.spot());
      chassis.route(chassis.input()); // A few bytes can be much work, so others get the lock now.
    }

    private void moveCursor(PlotImage image) {
      if (core.modes().is(Mode.CURSOR_BESIDE_SIXELS)) {
        placement.moveBeside(image);
      } else if (chassis.settings().get(SixelSetup.CURSOR_BELOW)) {
        placement.moveBelow();
      }
    }

    private void tellIfClipped() {
      if (decoder.isClipped()) {
        tellOnce(Messages.sizeLimit());
      }
    }

    private void show(PlotImage image) {
      placement.show(image);
      if (screen.images().keepBudget() && chassis.line().host().isLive()) {
        tellOnce(Messages.get("limit.text", TextImages.BUDGET_MIB));
      }
    }
  }
}
