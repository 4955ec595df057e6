package org.afterglow.emulation.internal.language.tekplus;

import java.util.List;
import java.util.function.Consumer;
import org.afterglow.emulation.internal.language.tek.DialectChain;
import org.afterglow.emulation.internal.language.tek.TekDialect;
import org.afterglow.emulation.internal.language.tek.TekMode;
import org.afterglow.emulation.internal.language.tek.TekSetup;
import org.afterglow.emulation.internal.machine.Chassis;
import org.afterglow.emulation.setup.Settings;

/** A 4014 with the additions of its successors, which programs use without asking. */
public final class TekPlus {
  private final TekMode tek;
  private final Brush brush;
  private final StatusLine status;
  private final Gterm gterm;
  private final Tek4105 tek4105;
  private final RasterAdditions raster;

  /** The model's own dialect is asked first. */
  public TekPlus(Chassis chassis, Consumer<TekMode.Exit> exit, TekDialect own) {
    DialectChain dialects = new DialectChain();
    tek = new TekMode(chassis, exit, dialects);
    brush = new Brush(chassis.plots(), tek.tube());
    status = new StatusLine(chassis, tek);
    tek4105 = new Tek4105(chassis, tek.tube(), brush);
    gterm = new Gterm(chassis, tek, brush, status);
    raster = new RasterAdditions(chassis, tek, brush);
    List.of(own, gterm, tek4105, raster, brush).forEach(dialects::add);
  }

  public TekMode mode() {
    return tek;
  }

  /** Another program may be starting, which must not get the last one's colour, or its eraser. */
  public void startAfresh() {
    gterm.forget();
    tek4105.forgetPen();
    raster.forgetPen();
    brush.reset();
  }

  public void enteredByGs() {
    gterm.enteredByGs();
  }

  public void openedByIraf() {
    gterm.openedByIraf();
  }

  public boolean mayBeIraf() {
    return gterm.mayBeIraf();
  }

  public void openStatusLine() {
    status.open();
  }

  /** IRAF's size of text is no setting of the user's. */
  public Settings withHostChanges(Settings settings) {
    return gterm
        .sizeBefore()
        .map(size -> settings.with(TekSetup.TEXT_SIZE, size))
        .orElseGet(() -> tek.withHostChanges(settings));
  }

  /** The host has sent ESC % ! 0. */
  public void select4105() {
    tek4105.selected();
  }
}
