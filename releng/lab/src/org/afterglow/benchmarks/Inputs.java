package org.afterglow.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The benchmarks' inputs, which are the same on every run. */
public final class Inputs {
  private static final int CURVE_POINTS = 100;
  private static final int STEP = 12;

  private Inputs() {}

  /** Writes the files that the whole commands read into the current folder. */
  public static void main(String[] arguments) throws IOException {
    for (int vectors : new int[] {200, 1_000_000, 2_000_000, 19_000_000}) {
      Files.write(Path.of(vectors + ".tek"), plot(vectors));
    }
    for (String kind : List.of("spectrum", "diagonal", "band", "scattered", "dashed")) {
      Files.write(Path.of(kind + ".tek"), longVectors(kind, 1_000_000));
    }
    for (int pens : new int[] {1, 6}) {
      Files.write(Path.of(pens + "-pen.hpgl"), hpgl(50_000_000, pens));
    }
    repeat(Text.LOG, 1000, "1000.txt");
    for (Text kind : Text.values()) {
      repeat(kind, 100, kind.name().toLowerCase(Locale.ROOT) + ".txt");
    }
  }

  private static void repeat(Text kind, int megabytes, String name) throws IOException {
    byte[] megabyte = kind.bytes(1_000_000);
    try (OutputStream out = Files.newOutputStream(Path.of(name))) {
      for (int i = 0; i < megabytes; i++) {
        out.write(megabyte);
      }
    }
  }

  /** Short arcs all over the screen, like a dense contour map, in 12-bit addresses. */
  static byte[] plot(int vectors) {
    Random dice = new Random(1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int curve = 0; curve < vectors / CURVE_POINTS; curve++) {
      double radius = 50 + dice.nextInt(200);
      double centreX = radius + dice.nextDouble(4095 - 2 * radius);
      double centreY = radius + dice.nextDouble(3119 - 2 * radius);
      out.write('\035');
      for (int point = 0; point <= CURVE_POINTS; point++) {
        double angle = curve + point * STEP / radius;
        address(
            out,
            (int) (centreX + radius * Math.cos(angle)),
            (int) (centreY + radius * Math.sin(angle)));
      }
    }
    return out.toByteArray();
  }

  private static void address(ByteArrayOutputStream out, int x, int y) {
    out.write(' ' + y / 128);
    out.write('`' + y % 4 * 4 + x % 4);
    out.write('`' + y / 4 % 32);
    out.write(' ' + x / 128);
    out.write('@' + x / 4 % 32);
  }

  /** One path that keeps crossing the screen. */
  static byte[] longVectors(String kind, int vectors) {
    Random dice = new Random(1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        (kind.equals("dashed") ? "\033c\035" : "\035").getBytes(StandardCharsets.US_ASCII));
    for (int point = 0; point <= vectors; point++) {
      int end = point % 2;
      switch (kind) {
        case "spectrum" ->
            address(out, (int) (4095L * point / vectors), end * 2900 + dice.nextInt(200));
        case "diagonal" -> address(out, end * 4095, end * 3119);
        case "band" -> address(out, end * 3990 + dice.nextInt(100), end * 3010 + dice.nextInt(100));
        default -> address(out, dice.nextInt(4096), dice.nextInt(3120));
      }
    }
    return out.toByteArray();
  }

  /** Short arcs over an A4 sheet, in pens that take turns every hundred arcs. */
  private static byte[] hpgl(int size, int pens) {
    Random dice = new Random(1);
    StringBuilder text = new StringBuilder("IN;");
    for (int curve = 0; text.length() < size; curve++) {
      double radius = 130 + dice.nextInt(520);
      double x = radius + dice.nextDouble(10_300 - 2 * radius);
      double y = radius + dice.nextDouble(7600 - 2 * radius);
      text.append("SP").append(1 + curve / 100 % pens);
      for (int point = 0; point <= CURVE_POINTS; point++) {
        double turn = curve + point * 2.5 * STEP / radius;
        text.append(point == 0 ? ";PU" : point == 1 ? ";PD" : ",");
        text.append((int) (x + radius * Math.cos(turn))).append(',');
        text.append((int) (y + radius * Math.sin(turn)));
      }
      text.append(";\n");
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }
}
