package org.afterglow.emulation.internal.model.hds200;

import static org.afterglow.emulation.internal.command.Command.csi;
import static org.afterglow.emulation.internal.model.hds200.Guide.EDITING;
import static org.afterglow.emulation.internal.model.hds200.Guide.NETWORKS;
import static org.afterglow.emulation.internal.model.hds200.Guide.WINDOWS;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.afterglow.emulation.internal.display.screen.Area;
import org.afterglow.emulation.internal.display.screen.Line;
import org.afterglow.emulation.internal.language.hds.Cursor;
import org.afterglow.emulation.internal.language.hds.Device;
import org.afterglow.emulation.internal.language.hds.Hub;
import org.afterglow.emulation.internal.language.hds.Pages;
import org.afterglow.emulation.internal.language.hds.Station;
import org.afterglow.emulation.internal.syntax.CommandTable;
import org.afterglow.emulation.internal.syntax.Parameters;

/** The commands that manage windows, viewports and attribute lists. */
final class WindowCommands {
  private final Station station;
  private final Language language;
  private final Hub hub;
  private final Cursor cursor;
  private final Pages pages;

  WindowCommands(Station station, Language language, boolean copiesWindows) {
    this.station = station;
    this.language = language;
    hub = station.hub();
    cursor = station.cursor();
    pages = station.pages();
    windows(language.ansi());
    if (copiesWindows) {
      language
          .ansi()
          .add(
              csi("+q").named("Copy window").in(EDITING).taking("from=1", "to=1"),
              p -> copyWindow(p.get(0, 1) - 1, p.get(1, 1) - 1));
    }
  }

  private void windows(CommandTable table) {
    table.add(
        csi("w")
            .named("Define window")
            .in(WINDOWS)
            .taking("top=1", "bottom=last", "left=1", "right=last"),
        this::defineWindow);
    table.add(
        csi("r")
            .named("DECSTBM", "Define scrolling region")
            .in(WINDOWS)
            .taking("top=1", "bottom=last"),
        p -> setRegion(p.get(0, 1), p.get(1, Parameters.MAX_VALUE)));
    table.add(
        csi("!w").named("Select window").in(WINDOWS).taking("window=1", "device"),
        p -> select(p, Device::useWindow));
    table.add(
        csi("+w")
            .named("Define viewport")
            .in(WINDOWS)
            .taking("top=1", "bottom=24", "window=1", "drag", "viewport=1"),
        this::defineViewport);
    table.add(
        csi("+v").named("Select viewport").in(WINDOWS).taking("viewport=1", "device"),
        p -> select(p, this::useViewport));
    table.add(
        csi("T").named("SD", "Scroll down").in(WINDOWS).taking("count=1"),
        p -> inViewport(number -> pages.scroll(number, p.count())));
    table.add(
        csi("S").named("SU", "Scroll up").in(WINDOWS).taking("count=1"),
        p -> inViewport(number -> pages.scroll(number, -p.count())));
    table.add(
        csi("U").named("NP", "Page down").in(WINDOWS).taking("count=1"),
        p -> inViewport(number -> pages.page(number, p.count())));
    table.add(
        csi("V").named("PP", "Page up").in(WINDOWS).taking("count=1"),
        p -> inViewport(number -> pages.page(number, -p.count())));
    table.add(
        csi("!s").named("Set top of screen").in(WINDOWS).taking("line=1"),
        p -> inViewport(number -> showFrom(number, p.count())));
    table.add(
        csi("!u").named("Select attribute list").in(NETWORKS).taking("list=1", "device"),
        p -> select(p, Device::useList));
    table.add(
        csi("!v").named("Copy attribute list").in(NETWORKS).taking("list=1", "device"),
        p -> select(p, this::copyList));
  }

  /** The second window is the line below the first, and shows as the status line. */
  void makeStatusWindow() {
    Area all = pages.all();
    int below = pages.window(0).bounds().bottom() + 1;
    if (all.hasRow(below)) {
      pages.define(1, all.withRows(below, below));
    }
    station.status().setBackground(all.hasRow(below) ? 1 : -1);
  }

  private void showFrom(int viewport, int line) {
    Area bounds = pages.windowOf(pages.viewports().get(viewport)).bounds();
    pages.showFrom(viewport, bounds.top() + line - 1);
  }

  private void copyList(Device device, int list) {
    station.configuration().list(device.list()).copy(station.configuration().list(list));
  }

  /** For the commands that name one of four things, and a device. */
  private void select(Parameters parameters, ObjIntConsumer<Device> action) {
    if (parameters.get(0) <= Device.COUNT) {
      language
          .device(parameters.get(1))
          .ifPresent(device -> action.accept(device, parameters.count() - 1));
    }
  }

  private void defineWindow(Parameters parameters) {
    Area all = pages.all();
    Area shape =
        new Area(
            parameters.get(0, 1) - 1,
            parameters.get(2, 1) - 1,
            parameters.get(1, all.rows()) - 1,
            parameters.get(3, all.columns()) - 1);
    if (all.holds(shape)) {
      pages.define(hub.device().window(), shape);
      cursor.moved();
    }
  }

  private void setRegion(int top, int bottom) {
    Area bounds = station.window().bounds();
    int last = Math.min(bottom, bounds.rows());
    if (top <= last) {
      station.window().setMargins(bounds.withRows(bounds.top() + top - 1, bounds.top() + last - 1));
      cursor.address(0, 0);
    }
  }

  private void defineViewport(Parameters p) {
    Pages.Viewport viewport =
        new Pages.Viewport(
            p.get(0, 1) - 1, p.get(1, Pages.ROWS) - 1, p.get(2, 1) - 1, p.get(3) == 0);
    if (p.size() == 1 && !p.isGiven(0)) {
      pages.clearViewports();
    }
    if (viewport.firstRow() <= viewport.lastRow()
        && viewport.lastRow() < Pages.ROWS
        && p.get(2) <= Device.COUNT
        && p.get(4) <= Device.COUNT) {
      pages.defineViewport(p.get(4, 1) - 1, viewport);
    }
  }

  /** The device then writes in the viewport's window. */
  private void useViewport(Device device, int number) {
    if (pages.viewports().containsKey(number)) {
      device.useViewport(number);
      device.useWindow(pages.viewports().get(number).window());
    }
  }

  private void inViewport(IntConsumer action) {
    if (pages.viewports().containsKey(hub.device().viewport())) {
      action.accept(hub.device().viewport());
    }
  }

  /** As much as fits, from home to home. It goes by way of a copy, since windows may overlap. */
  private void copyWindow(int source, int target) {
    if (source >= Device.COUNT || target >= Device.COUNT) {
      return;
    }
    Area from = pages.window(source).bounds();
    Area to = pages.window(target).bounds();
    int columns = Math.min(from.columns(), to.columns());
    List<Line> copies = Stream.generate(Line::new).limit(Math.min(from.rows(), to.rows())).toList();
    for (int row = 0; row < copies.size(); row++) {
      copies.get(row).copy(pages.line(from.top() + row), from.left(), from.left() + columns, 0);
    }
    for (int row = 0; row < copies.size(); row++) {
      pages.line(to.top() + row).copy(copies.get(row), 0, columns, to.left());
    }
  }
}
