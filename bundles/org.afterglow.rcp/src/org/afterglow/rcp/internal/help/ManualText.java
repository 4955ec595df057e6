package org.afterglow.rcp.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.afterglow.ui.common.Colors;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** Sets a page of the manual in a text widget, since not every desktop has a browser widget. */
final class ManualText {
  private static final int MARGIN = 18;
  private static final int INDENT = 24;

  private final StyledText text;
  private final Font title;
  private final Font heading;
  private final Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
  private List<ManualPage.Paragraph> paragraphs = List.of();

  ManualText(Composite parent, Consumer<String> follow) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    text.setLineSpacing(2);
    text.setCaret(null);
    LocalResourceManager fonts = new LocalResourceManager(JFaceResources.getResources(), text);
    title = fonts.create(FontDescriptor.createFrom(bold).increaseHeight(7));
    heading = fonts.create(FontDescriptor.createFrom(bold).increaseHeight(3));
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          StyleRange style =
              offset < 0 || offset >= text.getCharCount()
                  ? null
                  : text.getStyleRangeAtOffset(offset);
          if (style != null
              && style.data instanceof String target
              && text.getSelectionCount() == 0) {
            follow.accept(target);
          }
        });
  }

  StyledText control() {
    return text;
  }

  void show(ManualPage page) {
    paragraphs = page.paragraphs();
    StringBuilder all = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (ManualPage.Paragraph paragraph : paragraphs) {
      for (ManualPage.Piece piece : paragraph.pieces()) {
        StyleRange style = style(paragraph.kind(), piece);
        style.start = all.length();
        style.length = piece.text().length();
        if (style.length > 0) {
          styles.add(style);
        }
        all.append(piece.text());
      }
      all.append('\n');
    }
    text.setText(all.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    for (int line = 1; line < paragraphs.size(); line++) {
      ManualPage.Kind kind = paragraphs.get(line).kind();
      boolean follows = paragraphs.get(line - 1).kind() == kind;
      text.setLineVerticalIndent(
          line,
          switch (kind) {
            case TITLE, HEADING -> 20;
            case PLAIN -> 10;
            case ITEM, TERM -> 6;
            case CODE -> follows ? 0 : 10;
            case DEFINITION -> 0;
          });
      if (kind == ManualPage.Kind.CODE || kind == ManualPage.Kind.DEFINITION) {
        text.setLineIndent(line, 1, INDENT);
        text.setLineWrapIndent(line, 1, INDENT);
      }
    }
  }

  private StyleRange style(ManualPage.Kind kind, ManualPage.Piece piece) {
    StyleRange style = new StyleRange();
    switch (piece.look()) {
      case CODE -> style.font = JFaceResources.getTextFont();
      case BOLD -> style.font = bold;
      case FAINT -> style.foreground = Colors.of(0x808080);
      case LINK -> {
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_LINK;
        style.data = piece.target();
      }
      case PLAIN -> style.font = kind == ManualPage.Kind.TERM ? bold : null;
    }
    if (kind == ManualPage.Kind.TITLE || kind == ManualPage.Kind.HEADING) {
      style.font = kind == ManualPage.Kind.TITLE ? title : heading;
    }
    return style;
  }

  /** Scrolls to the heading that a link's fragment names. */
  void reveal(String fragment) {
    IntStream.range(0, paragraphs.size())
        .filter(line -> paragraphs.get(line).kind() == ManualPage.Kind.HEADING)
        .filter(
            line ->
                fragment.equals(
                    paragraphs
                        .get(line)
                        .text()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-')))
        .findFirst()
        .ifPresent(text::setTopIndex);
  }

  /** Selects the next place with these words; false if there is none below. */
  boolean findNext(String words) {
    Matcher match =
        Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE).matcher(text.getText());
    boolean found = match.find(text.getSelection().y);
    if (found) {
      text.setSelection(match.start(), match.end());
    }
    return found;
  }
}
