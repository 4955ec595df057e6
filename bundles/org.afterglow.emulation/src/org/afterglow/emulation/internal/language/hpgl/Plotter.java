package org.afterglow.emulation.internal.language.hpgl;

import java.util.function.Predicate;
import org.afterglow.emulation.Notice;
import org.afterglow.emulation.internal.language.drafting.Easel;
import org.afterglow.emulation.internal.language.drafting.Locator;
import org.afterglow.emulation.internal.language.drafting.Outline;
import org.afterglow.emulation.internal.language.drafting.Window;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.internal.machine.Interpreter;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.setup.Setting;

/** A pen plotter: its parts, and the instructions that concern several of them. */
public final class Plotter {
  private static final int TICK_MILLIS = 250;
  private static final int TICKS_A_SECOND = 4;

  private final Chassis chassis;
  private final Status status = new Status();
  private final Easel easel;
  private final Sheet sheet;
  private final Scaling scaling;
  private final Carousel pens;
  private final LineType lineType;
  private final Carriage carriage;
  private final Arcs arcs;
  private final Areas areas;
  private final LabelStyle style;
  private final Labeller labeller;
  private final LabelReader labels;
  private final EncodedPolyline encoded;
  private final Handshake handshake;
  private final Reports reports;
  private final HpglParser parser;
  private boolean hpgl2;
  private boolean onPrinterPage;
  private boolean landscape;
  private boolean sheetIsUsed;
  private boolean askedForPoints;
  private boolean toldOfReach;
  private int ticksLeft;

  public Plotter(Chassis chassis) {
    this.chassis = chassis;
    easel = new Easel(chassis.plots(), this::shapeFor);
    easel.onOutOfReach(this::tellOfReach);
    sheet = new Sheet(easel);
    scaling = new Scaling(sheet, easel, status);
    pens = new Carousel(chassis, easel, scaling);
    lineType = new LineType(easel, scaling, status);
    carriage = new Carriage(easel, scaling, lineType);
    arcs = new Arcs(carriage, scaling);
    areas = new Areas(easel, carriage, scaling, pens, lineType);
    style = new LabelStyle(scaling, sheet, status);
    labeller = new Labeller(easel, carriage, pens, style);
    labels = new LabelReader(labeller, style);
    encoded = new EncodedPolyline(carriage, pens, labeller);
    handshake = new Handshake(chassis);
    reports = new Reports(this);
    parser = new HpglParser(this, chassis.trace());
    chassis.atEndOfInput(parser::finish);
    loadPaper();
    initialize();
  }

  public Interpreter interpreter() {
    return parser;
  }

  public Locator locator() {
    return reports.locator();
  }

  public void configure(Predicate<Setting<?>> changed) {
    if (changed.test(HpglSetup.PAPER)) {
      loadPaper();
      scaling.resetPoints();
    }
    pens.ink();
  }

  private void loadPaper() {
    sheet.load(chassis.settings().get(HpglSetup.PAPER));
    sheetIsUsed = false;
  }

  private PlotArea shapeFor(Window ink) {
    return sheet.shapeFor(ink, chassis.line().host().isLive());
  }

  private void tellOfReach() {
    if (!toldOfReach) {
      toldOfReach = true;
      chassis.events().notice(new Notice(HpglSetup.TEXTS.get("limit.reach", Easel.REACH)));
    }
  }

  /** IN. Inside PCL several plots may share a page, which only PCL ejects. */
  void startPlot() {
    if (!onPrinterPage) {
      advancePage();
      if (sheetIsUsed) {
        loadPaper();
      }
    }
    initialize();
  }

  /** BP, whose title and number of copies do not matter here. */
  void beginPlot(Numbers given) {
    hpgl2 = true;
    startPlot();
  }

  private void initialize() {
    carriage.initialize();
    sheet.turn(0);
    scaling.resetPoints();
    setDefaults();
    pens.initialize();
    status.initialize();
    locator().setActive(false);
  }

  /** DF: all but the scaling points, the rotation and the pens. */
  void setDefaults() {
    scaling.stopScaling();
    easel.cutTo(Easel.EVERYWHERE);
    status.unmask();
    carriage.setDefaults();
    lineType.setDefaults();
    arcs.setByDeviation(false);
    areas.setDefaults();
    style.setDefaults();
    labeller.setDefaults();
    labels.setDefaults();
  }

  /** PG. */
  void advancePage() {
    carriage.initialize();
    finishPage();
  }

  public void finishPage() {
    easel.flush();
    sheetIsUsed |= chassis.plots().current().hasMarks();
    easel.newPage();
  }

  /** SP. Many instruments end a plot only by putting the pen away. */
  void selectPen(Numbers given) {
    carriage.leaveDot();
    pens.select(given.whole(0, 0));
    int ticks = chassis.settings().get(HpglSetup.PAUSE) * TICKS_A_SECOND;
    if (pens.isPutAway() && ticks > 0) {
      if (ticksLeft == 0) {
        chassis.after(TICK_MILLIS, this::tick);
      }
      ticksLeft = ticks;
    }
  }

  private void tick() {
    if (!pens.isPutAway() || chassis.input() != parser) {
      ticksLeft = 0;
    } else if (--ticksLeft > 0) {
      chassis.after(TICK_MILLIS, this::tick);
    } else {
      finishPage();
      pens.select(1);
    }
  }

  /** PS. */
  void setPaperSize(Numbers given) {
    hpgl2 |= given.count() > 1;
    sheet.setSize(given);
    sheetIsUsed = false;
    scaling.resetPoints();
  }

  /** RO. Scaling points that the plot has chosen keep their numbers, and so turn with the axes. */
  void rotate(Numbers given) {
    int degrees = given.whole(0, 0);
    if (status.isInRange(degrees % 90 == 0)) {
      sheet.turn(degrees);
      if (!scaling.hasChosenPoints()) {
        scaling.resetPoints();
      }
    }
  }

  void inputWindow(Numbers given) {
    scaling.inputWindow(given, hpgl2);
  }

  void setPolygonMode(Numbers given) {
    if (carriage.polygon().isFull() && given.get(0) == 2) {
      chassis.events().notice(new Notice(HpglSetup.TEXTS.get("limit.polygon", Outline.MAX_POINTS)));
    }
    carriage.setPolygonMode(given.whole(0, 0));
  }

  void setDirection(Numbers given, boolean relative) {
    style.setDirection(given, relative);
    labeller.markMargin();
  }

  /** DT. The 7475A prints its terminator; HP-GL/2 does so only in mode 0. */
  void defineTerminator(Numbers given) {
    labels.setTerminator(given.whole(0, 0), given.get(1, hpgl2 ? 1 : 0) == 0);
  }

  void identify() {
    handshake.answer(chassis.settings().get(HpglSetup.IDENTITY));
  }

  void reportScalingPoints() {
    askedForPoints = true;
    reports.scalingPoints();
  }

  /**
   * A plot that asked for P1 and P2 and still runs off the paper is a recording, scaled to another
   * plotter's answer. That had the large paper, and its labels are sized for that.
   */
  void startLabel() {
    if (askedForPoints && scaling.isUntouched() && !sheet.holds(easel.inked())) {
      sheet.load(sheet.paper().sized(true));
      scaling.resetPoints();
    }
    labels.startLabel();
  }

  void setLandscape(boolean on) {
    landscape = on;
    onPrinterPage = false;
  }

  void enterHpgl2(boolean insidePcl) {
    hpgl2 = true;
    if (insidePcl && !onPrinterPage) {
      sheet.loadPrinterPage(landscape);
      scaling.resetPoints();
    }
    onPrinterPage = insidePcl;
  }

  void endJob() {
    onPrinterPage = false;
    landscape = false;
    startPlot();
  }

  Status status() {
    return status;
  }

  Easel easel() {
    return easel;
  }

  Sheet sheet() {
    return sheet;
  }

  Scaling scaling() {
    return scaling;
  }

  Carousel pens() {
    return pens;
  }

  LineType lineType() {
    return lineType;
  }

  Carriage carriage() {
    return carriage;
  }

  Arcs arcs() {
    return arcs;
  }

  Areas areas() {
    return areas;
  }

  LabelStyle style() {
    return style;
  }

  Labeller labeller() {
    return labeller;
  }

  LabelReader labels() {
    return labels;
  }

  EncodedPolyline encoded() {
    return encoded;
  }

  Handshake handshake() {
    return handshake;
  }

  Reports reports() {
    return reports;
  }
}
