package org.afterglow.emulation.internal.language.hpgl;

import java.util.function.Consumer;
import org.afterglow.emulation.internal.command.Command;
import org.afterglow.emulation.internal.command.Vocabulary;
import org.afterglow.emulation.internal.language.hpgl.Instruction.Form;
import org.eclipse.jdt.annotation.Nullable;

/** Every instruction, by its two letters, in the groups of HP's manuals. */
final class Instructions {
  private static final int LETTERS = 26;

  private final @Nullable Instruction[] byLetters = new @Nullable Instruction[LETTERS * LETTERS];
  private final Vocabulary vocabulary;
  private final Plotter plotter;
  private String group = "";

  Instructions(Vocabulary vocabulary, Plotter plotter) {
    this.vocabulary = vocabulary;
    this.plotter = plotter;
    declareConfiguration(plotter.scaling());
    declareVectors(plotter.carriage(), plotter.arcs());
    declarePolygons(plotter.carriage(), plotter.arcs(), plotter.areas());
    declareAttributes(plotter.pens(), plotter.areas(), plotter.carriage());
    declareLabels(plotter.labeller(), plotter.labels());
    declareLabelStyle(plotter.style());
    declareOutput(plotter.reports());
    declareMechanics();
  }

  /** By capital letters. */
  @Nullable
  Instruction find(int first, int second) {
    return byLetters[(first - 'A') * LETTERS + second - 'A'];
  }

  private void declareConfiguration(Scaling scaling) {
    group = "Configuration";
    bare("IN", "Initialize", plotter::startPlot);
    bare("DF", "Set defaults", plotter::setDefaults);
    numbers("BP", "Begin plot", "[kind value]", plotter::beginPlot);
    bare("PG", "Advance page", plotter::advancePage);
    bare("AF", "Advance full page", plotter::advancePage);
    bare("AH", "Advance half page", plotter::advancePage);
    bare("FR", "Advance frame", plotter::advancePage);
    numbers("PS", "Paper size", "[length width]", plotter::setPaperSize);
    number("RO", "Rotate axes", "[angle]", plotter::rotate);
    numbers("IP", "Input P1 and P2", "[x1 y1 x2 y2]", scaling::inputPoints);
    numbers("IR", "Input relative P1 and P2", "[x1 y1 x2 y2]", scaling::inputRelativePoints);
    numbers("SC", "Scale", "[xmin xmax ymin ymax type left bottom]", scaling::setScale);
    numbers("IW", "Input window", "[x1 y1 x2 y2]", plotter::inputWindow);
    numbers("IM", "Input mask", "[errors]", plotter.status()::setMask);
    add("CO", "Comment", "[text]", Form.COMMENT, none -> {});
  }

  private void declareVectors(Carriage carriage, Arcs arcs) {
    group = "Vectors";
    points("PU", "Pen up", () -> carriage.setDown(false));
    points("PD", "Pen down", () -> carriage.setDown(true));
    points("PA", "Plot absolute", () -> carriage.setRelative(false));
    points("PR", "Plot relative", () -> carriage.setRelative(true));
    add("PE", "Polyline encoded", "[data]", Form.ENCODED, none -> plotter.encoded().start());
    numbers("CI", "Circle", "radius [chord]", arcs::circle);
    numbers("AA", "Arc absolute", "x y sweep [chord]", given -> arcs.arc(given, false));
    numbers("AR", "Arc relative", "x y sweep [chord]", given -> arcs.arc(given, true));
    String three = "x1 y1 x2 y2 [chord]";
    numbers("AT", "Absolute arc through three points", three, by -> arcs.arcThrough(by, false));
    numbers("RT", "Relative arc through three points", three, by -> arcs.arcThrough(by, true));
    numbers("BZ", "Bezier absolute", "x1 y1 x2 y2 x3 y3", given -> arcs.bezier(given, false));
    numbers("BR", "Bezier relative", "x1 y1 x2 y2 x3 y3", given -> arcs.bezier(given, true));
    number("CT", "Chord tolerance", "[mode]", given -> arcs.setByDeviation(given.get(0) == 1));
  }

  private void declarePolygons(Carriage carriage, Arcs arcs, Areas areas) {
    group = "Polygons";
    numbers("RA", "Fill rectangle absolute", "x y", to -> areas.fill(areas.rectangle(to, false)));
    numbers("RR", "Fill rectangle relative", "x y", to -> areas.fill(areas.rectangle(to, true)));
    numbers("EA", "Edge rectangle absolute", "x y", to -> areas.edge(areas.rectangle(to, false)));
    numbers("ER", "Edge rectangle relative", "x y", to -> areas.edge(areas.rectangle(to, true)));
    numbers("WG", "Fill wedge", "radius start sweep [chord]", of -> areas.fill(arcs.wedge(of)));
    numbers("EW", "Edge wedge", "radius start sweep [chord]", of -> areas.edge(arcs.wedge(of)));
    number("PM", "Polygon mode", "[mode]", plotter::setPolygonMode);
    number("FP", "Fill polygon", "[rule]", by -> areas.fill(carriage.polygon(), by.get(0) == 1));
    bare("EP", "Edge polygon", () -> areas.edge(carriage.polygon()));
  }

  private void declareAttributes(Carousel pens, Areas areas, Carriage carriage) {
    group = "Lines and fills";
    number("SP", "Select pen", "[pen]", plotter::selectPen);
    number("NP", "Number of pens", "[count]", pens::setCount);
    numbers("PC", "Pen colour", "[pen red green blue]", pens::setColor);
    numbers("CR", "Colour range", "[black white]", pens::setColorRange);
    numbers("PW", "Pen width", "[width pen]", pens::setWidth);
    number("WU", "Pen width unit", "[unit]", pens::setWidthUnit);
    number("TR", "Transparency", "[mode]", given -> pens.setTransparent(given.get(0, 1) != 0));
    numbers("LT", "Line type", "[type length mode]", plotter.lineType()::select);
    numbers("UL", "User-defined line type", "[type gap]", plotter.lineType()::define);
    numbers("FT", "Fill type", "[type spacing angle]", areas::setFillType);
    numbers("RF", "Raster fill", "[index width height pen]", areas::defineRaster);
    numbers("AC", "Anchor corner", "[x y]", areas::setAnchor);
    numbers("TL", "Tick length", "[positive negative]", carriage::setTickLength);
    bare("XT", "X tick", carriage::tickOnX);
    bare("YT", "Y tick", carriage::tickOnY);
  }

  private void declareLabels(Labeller labeller, LabelReader labels) {
    group = "Characters";
    add("LB", "Label", "[text]", Form.LABEL, none -> plotter.startLabel());
    add("BL", "Buffer label", "[text]", Form.LABEL, none -> labels.startBuffer());
    bare("PB", "Print buffered label", labels::printBuffer);
    add("DT", "Define terminator", "[code mode]", Form.CHARACTER, plotter::defineTerminator);
    add("SM", "Symbol mode", "[code]", Form.CHARACTER, to -> labeller.setSymbol(to.whole(0, 0)));
    number("LO", "Label origin", "[position]", to -> labeller.setOrigin(to.whole(0, 0)));
    numbers("CP", "Character plot", "[cells lines]", labeller::moveByCells);
    numbers("UC", "User-defined character", "[step]", labeller::drawUserCharacter);
  }

  private void declareLabelStyle(LabelStyle style) {
    numbers("SI", "Absolute character size", "[width height]", style::setAbsoluteSize);
    numbers("SR", "Relative character size", "[width height]", style::setRelativeSize);
    number("SL", "Character slant", "[tangent]", style::setSlant);
    numbers("DI", "Absolute direction", "[run rise]", to -> plotter.setDirection(to, false));
    numbers("DR", "Relative direction", "[run rise]", to -> plotter.setDirection(to, true));
    numbers("DV", "Text path", "[path line]", style::setPath);
    numbers("ES", "Extra space", "[cells lines]", style::setExtraSpace);
    number("CS", "Standard character set", "[set]", given -> style.designate(given, false));
    number("CA", "Alternate character set", "[set]", given -> style.designate(given, true));
    numbers("SD", "Standard font", "[kind value]", given -> style.font(false).define(given));
    numbers("AD", "Alternate font", "[kind value]", given -> style.font(true).define(given));
    bare("SS", "Select standard font", () -> style.selectFont(false));
    bare("SA", "Select alternate font", () -> style.selectFont(true));
  }

  private void declareOutput(Reports reports) {
    group = "Output";
    bare("OI", "Output identification", plotter::identify);
    bare("OP", "Output P1 and P2", plotter::reportScalingPoints);
    bare("OS", "Output status", reports::status);
    bare("OE", "Output error", reports::error);
    bare("OA", "Output actual position", reports::actualPosition);
    bare("OC", "Output commanded position", reports::commandedPosition);
    bare("OH", "Output hard-clip limits", reports::hardClipLimits);
    bare("OW", "Output window", reports::window);
    bare("OF", "Output factors", reports::factors);
    bare("OO", "Output options", reports::options);
    bare("DP", "Digitize point", reports::digitize);
    bare("DC", "Digitize clear", () -> reports.locator().setActive(false));
    bare("OD", "Output digitized point", reports::digitizedPoint);
  }

  /** These are no error, and change nothing on a page. */
  private void declareMechanics() {
    group = "Without effect";
    add("WD", "Write to display", "[text]", Form.LABEL, none -> plotter.labels().startDisplay());
    add("MG", "Message", "[text]", Form.COMMENT, none -> {});
    for (String entry :
        ("VS Select velocity,VA Adaptive velocity,VN Normal velocity,AS Select acceleration,"
                + "FS Select force,AP Automatic pen operations,PT Pen thickness,EC Enable cutter,"
                + "NR Not ready,QL Quality level,MT Media type,MC Merge control,"
                + "LA Line attributes,CF Character fill,TD Transparent data,SV Screened vectors")
            .split(",")) {
      numbers(entry.substring(0, 2), entry.substring(3), "[value]", given -> {});
    }
  }

  private void bare(String letters, String name, Runnable operation) {
    add(letters, name, "", Form.NOTHING, none -> operation.run());
  }

  private void points(String letters, String name, Runnable operation) {
    add(letters, name, "[x y]", Form.POINTS, none -> operation.run());
  }

  private void number(String letters, String name, String syntax, Consumer<Numbers> operation) {
    add(letters, name, syntax, Form.NUMBER, operation);
  }

  private void numbers(String letters, String name, String syntax, Consumer<Numbers> operation) {
    add(letters, name, syntax, Form.NUMBERS, operation);
  }

  /** The syntax names the parameters, with those that may be left out in brackets. */
  private void add(
      String letters, String name, String syntax, Form form, Consumer<Numbers> operation) {
    Command command =
        Command.of(letters)
            .named(letters, name)
            .in(group)
            .written((letters + " " + syntax).strip());
    if (!syntax.isEmpty()) {
      command.taking(syntax.replace("[", "").replace("]", "").split(" "));
    }
    if (form == Form.POINTS || form == Form.ENCODED) {
      command.asVector();
    }
    String needed = syntax.contains("[") ? syntax.substring(0, syntax.indexOf('[')) : syntax;
    byLetters[(letters.charAt(0) - 'A') * LETTERS + letters.charAt(1) - 'A'] =
        new Instruction(
            vocabulary.declare(command),
            form,
            needed.isEmpty() ? 0 : needed.split(" ").length,
            operation);
  }
}
