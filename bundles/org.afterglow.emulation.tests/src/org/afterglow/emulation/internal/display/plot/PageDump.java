package org.afterglow.emulation.internal.display.plot;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.afterglow.emulation.plot.LineStyle;
import org.afterglow.emulation.plot.Pen;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.PlotPage;
import org.afterglow.emulation.plot.TextSize;

/** All that a page holds, as text for comparing. */
public final class PageDump {
  private PageDump() {}

  /** It goes by reflection, so a kind of mark that is added later is compared too. */
  public static String of(PlotPage page) {
    StringBuilder text = new StringBuilder();
    text.append(
        List.of(
            page.extent(),
            page.shape(),
            page.hasStoredMarks(),
            page.hasWriteThrough(),
            page.photograph()));
    InvocationHandler recorder =
        (visitor, method, given) -> {
          Object[] arguments = given == null ? new Object[0] : given.clone();
          if (method.getName().equals("polyline")) {
            return InvocationHandler.invokeDefault(visitor, method, arguments);
          } else if (arguments.length > 0 && arguments[0] instanceof int[] lent) {
            arguments[0] = Arrays.copyOf(lent, (Integer) arguments[1]);
          } else if (arguments.length > 0 && arguments[0] instanceof PlotImage image) {
            ByteArrayOutputStream pixels = new ByteArrayOutputStream();
            ImageCodec.write(image, new DataOutputStream(pixels));
            arguments[0] = pixels.toByteArray();
          }
          text.append('\n').append(method.getName()).append(Arrays.deepToString(arguments));
          return null;
        };
    page.visit(
        (EffectVisitor)
            Proxy.newProxyInstance(
                PageDump.class.getClassLoader(), new Class<?>[] {EffectVisitor.class}, recorder));
    return text.toString();
  }

  /** What the sample of the stored format holds. */
  public static List<PlotPage> everyKindOfMark() {
    DisplayList tube = new DisplayList();
    for (LineStyle style : EnumSet.range(LineStyle.SOLID, LineStyle.USER)) {
      tube.usePen(new Pen(style, Pen.Beam.DEFOCUSED, 9));
      tube.addSegment(0, 10, 4095, -20);
    }
    tube.usePen(Pen.NORMAL.withRgb(0x123456).withWidth(17));
    tube.addPolygon(new int[] {1, 2, 300, 4, 50, 600}, 6);
    tube.addDot(7, 8, 40);
    tube.addBox(1, 2, 3, 4);
    tube.addCharacter(100, 200, 'Ω', TextSize.MEDIUM, true);
    tube.addCharacter(151, 200, 'x', TextSize.TINY, false);
    tube.usePen(new Pen(LineStyle.DOT_DASH, Pen.Beam.WRITE_THROUGH, Pen.DEFAULT_COLOR));
    tube.useTime(123_456_789_012L);
    tube.useEffects(
        Effects.on(new Effects.Grid(720, 350))
            .with(Effects.Writing.INVERT)
            .with(new Effects.Framing(0.5, 2, -3, 4, new PlotArea(1, 2, 3000, 2000.5)))
            .with(new Effects.Lettering(20, 30, 45, true))
            .withUserDots(0xF0F0F0F0)
            .withTile(0x8142241818244281L));
    tube.addLift();
    tube.addFill(new int[] {10, 10, 90, 10, 90, 70});
    DisplayList paper = new DisplayList();
    paper.reshape(new PlotArea(-100, 0, 84_000, 118_800));
    paper.addSegment(-100, 5, 80_000, 110_000);
    paper.usePen(Pen.NORMAL.withRgb(Pen.PAPER));
    paper.useCell(400, 600, 270);
    paper.addCaption(70_000, 300, 'A', TextSize.SMALL, true);
    return List.of(
        tube,
        paper,
        new ImagePage(PlotImage.of(3, 2, (x, y) -> x == y ? PlotImage.CLEAR : 0xFF000010 + x)));
  }
}
