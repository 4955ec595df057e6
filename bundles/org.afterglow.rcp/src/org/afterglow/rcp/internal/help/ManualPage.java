package org.afterglow.rcp.internal.help;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A page of the manual as paragraphs of marked text. It reads the Markdown that the manual uses:
 * headings, lists, tables, fenced code, and code, bold and links in a line.
 */
final class ManualPage {
  /** How a paragraph is set. A table's row is a term, and a line for each further cell. */
  enum Kind {
    TITLE,
    HEADING,
    PLAIN,
    ITEM,
    CODE,
    TERM,
    DEFINITION
  }

  /** How a piece of a paragraph is set. */
  enum Look {
    PLAIN,
    CODE,
    BOLD,
    FAINT,
    LINK
  }

  record Piece(String text, Look look, String target) {}

  record Paragraph(Kind kind, List<Piece> pieces) {
    String text() {
      return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }
  }

  private static final Pattern INLINE =
      Pattern.compile(
          "(`+)(.+?)\\1(?!`)|\\*\\*(.+?)\\*\\*|!?\\[([^\\]]*)\\]\\(([^)]+)\\)|\\\\(\\p{Punct})");
  private static final Pattern STARTS_BLOCK = Pattern.compile("(#|\\||```|- |\\d+\\. ).*|\\s*");

  private final List<Paragraph> paragraphs = new ArrayList<>();

  ManualPage(String markdown) {
    Deque<String> lines = new ArrayDeque<>(markdown.lines().toList());
    while (!lines.isEmpty()) {
      String line = lines.remove();
      if (line.startsWith("```")) {
        readCode(lines);
      } else if (line.startsWith("#")) {
        add(line.startsWith("# ") ? Kind.TITLE : Kind.HEADING, line.replaceFirst("#+ *", ""));
      } else if (line.startsWith("|")) {
        readTable(cells(line), lines);
      } else if (!line.isBlank()) {
        readText(line, lines);
      }
    }
  }

  List<Paragraph> paragraphs() {
    return paragraphs;
  }

  private void readCode(Deque<String> lines) {
    while (!lines.isEmpty()) {
      String line = lines.remove();
      if (line.startsWith("```")) {
        return;
      }
      paragraphs.add(new Paragraph(Kind.CODE, List.of(new Piece(line, Look.CODE, ""))));
    }
  }

  private void readText(String first, Deque<String> lines) {
    StringBuilder text = new StringBuilder(first.replaceFirst("^- ", "• "));
    while (!lines.isEmpty() && !STARTS_BLOCK.matcher(lines.element()).matches()) {
      text.append(' ').append(lines.remove().strip());
    }
    add(STARTS_BLOCK.matcher(first).matches() ? Kind.ITEM : Kind.PLAIN, text.toString());
  }

  private void readTable(List<String> heads, Deque<String> lines) {
    while (!lines.isEmpty() && lines.element().startsWith("|")) {
      String line = lines.remove();
      List<String> cells = line.matches("[-|: ]+") ? List.of() : cells(line);
      Kind kind = Kind.TERM;
      for (int column = 0; column < Math.min(heads.size(), cells.size()); column++) {
        if (!cells.get(column).isEmpty()) {
          List<Piece> pieces = pieces(cells.get(column));
          if (column > 0 && heads.size() > 2 && !heads.get(column).isEmpty()) {
            pieces.add(0, new Piece(heads.get(column).replace("`", "") + ": ", Look.FAINT, ""));
          }
          paragraphs.add(new Paragraph(kind, pieces));
          kind = Kind.DEFINITION;
        }
      }
    }
  }

  private static List<String> cells(String row) {
    return Arrays.stream(row.substring(1).split("(?<!\\\\)\\|"))
        .map(cell -> cell.strip().replace("\\|", "|"))
        .toList();
  }

  private void add(Kind kind, String text) {
    paragraphs.add(new Paragraph(kind, pieces(text)));
  }

  private static List<Piece> pieces(String text) {
    List<Piece> pieces = new ArrayList<>();
    Matcher markup = INLINE.matcher(text);
    int at = 0;
    while (markup.find()) {
      pieces.add(new Piece(text.substring(at, markup.start()), Look.PLAIN, ""));
      if (markup.group(2) != null) {
        pieces.add(new Piece(markup.group(2), Look.CODE, ""));
      } else if (markup.group(3) != null) {
        pieces.add(new Piece(markup.group(3), Look.BOLD, ""));
      } else if (markup.group(6) != null) {
        pieces.add(new Piece(markup.group(6), Look.PLAIN, ""));
      } else if (!markup.group().startsWith("!")) {
        pieces.add(new Piece(markup.group(4).replace("`", ""), Look.LINK, markup.group(5)));
      }
      at = markup.end();
    }
    pieces.add(new Piece(text.substring(at), Look.PLAIN, ""));
    return pieces;
  }
}
