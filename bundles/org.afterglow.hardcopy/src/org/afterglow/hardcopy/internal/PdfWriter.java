package org.afterglow.hardcopy.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.afterglow.emulation.plot.PlotImage;
import org.afterglow.emulation.plot.TextRun;
import org.afterglow.hardcopy.internal.render.Drawing;
import org.afterglow.support.codes.Ascii;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;

/**
 * A PDF with a sheet for each page. Characters are strokes, under invisible text that can be
 * searched.
 */
public final class PdfWriter {
  /** Courier's advance, as a part of its size. */
  private static final double ADVANCE = 0.6;

  private static final int COMPRESSION = 3;

  /** On a longer page, looking for repeats would take most of the time, and save a sixth. */
  private static final int LONG_PAGE = 100_000;

  private static final int BUFFER_BYTES = 1 << 16;

  /** A page has one image at most. */
  private static final String IMAGE_NAME = "Im1";

  private PdfWriter() {}

  public static void write(List<Drawing> drawings, OutputStream stream) throws IOException {
    try (PDDocument document = new PDDocument()) {
      document.getDocumentInformation().setCreator("Afterglow");
      for (Drawing drawing : drawings) {
        Sheet sheet = Sheet.of(drawing);
        PDResources resources = courier();
        PDStream content = new PDStream(document);
        content.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
        // PDFBox's own filter would first keep the whole page uncompressed.
        Deflater deflater = new Deflater(COMPRESSION);
        if (drawing.page().length() >= LONG_PAGE) {
          deflater.setStrategy(Deflater.HUFFMAN_ONLY);
        }
        try (OutputStream operators =
            new DeflaterOutputStream(
                content.getCOSObject().createRawOutputStream(), deflater, BUFFER_BYTES)) {
          AsciiOut out = new AsciiOut(operators);
          PagePainter.paint(
              drawing,
              sheet.scale(),
              sheet.left(),
              sheet.bottom(),
              out,
              false,
              image ->
                  out.put("/" + add(image, drawing.inks().paper(), document, resources) + " Do\n"));
          drawing.texts().forEach(run -> text(run, out));
          out.flush();
        } finally {
          deflater.end();
        }
        PDPage page = new PDPage(new PDRectangle((float) sheet.width(), (float) sheet.height()));
        page.setResources(resources);
        page.setContents(content);
        document.addPage(page);
      }
      document.save(stream, CompressParameters.NO_COMPRESSION);
    }
  }

  /** Gives the image's name among a page's resources. */
  private static String add(
      PlotImage image, int paper, PDDocument document, PDResources resources) {
    COSStream object = new PDStream(document).getCOSObject();
    object.setItem(COSName.TYPE, COSName.XOBJECT);
    object.setItem(COSName.SUBTYPE, COSName.IMAGE);
    object.setInt(COSName.WIDTH, image.width());
    object.setInt(COSName.HEIGHT, image.height());
    object.setInt(COSName.BITS_PER_COMPONENT, Byte.SIZE);
    object.setItem(COSName.COLORSPACE, COSName.DEVICERGB);
    object.setItem(COSName.FILTER, COSName.FLATE_DECODE);
    try {
      ImageSamples.write(image, paper, object.createRawOutputStream());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    COSDictionary images = new COSDictionary();
    images.setItem(IMAGE_NAME, object);
    resources.getCOSObject().setItem(COSName.XOBJECT, images);
    return IMAGE_NAME;
  }

  /** Built by hand, because PDFBox's font classes would first search the machine's fonts. */
  private static PDResources courier() {
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE1);
    font.setName(COSName.BASE_FONT, "Courier");
    font.setItem(COSName.ENCODING, COSName.WIN_ANSI_ENCODING);
    COSDictionary fonts = new COSDictionary();
    fonts.setItem("F1", font);
    PDResources resources = new PDResources();
    resources.getCOSObject().setItem(COSName.FONT, fonts);
    return resources;
  }

  /** Strings are in hexadecimal, so no label can be taken for an operator. */
  private static void text(TextRun run, AsciiOut out) {
    HexFormat hex = HexFormat.of();
    boolean ascii = run.text().chars().allMatch(c -> c < Ascii.DEL);
    if (!ascii) {
      out.put("/Span <</ActualText <")
          .put(hex.formatHex(run.text().getBytes(StandardCharsets.UTF_16)))
          .put(">>> BDC\n");
    }
    out.put("BT 3 Tr /F1 ").number(run.width() / ADVANCE / run.text().length()).put(" Tf ");
    double angle = Math.toRadians(run.degrees());
    if (angle != 0) {
      out.exact(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle));
    }
    out.whole(run.x()).put(' ').whole(run.y()).put(angle == 0 ? " Td <" : " Tm <");
    out.put(hex.formatHex(run.text().getBytes(StandardCharsets.US_ASCII)))
        .put("> Tj ET\n")
        .put(ascii ? "" : "EMC\n");
  }
}
