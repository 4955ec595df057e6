package org.afterglow.ui.terminal.internal.links;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A place in a file, as compilers and interpreters name it.
 *
 * @param line from 1; 0 for none
 * @param column from 1; 0 for none
 */
record SourcePlace(File file, int line, int column) {
  /** A way to write one, and which of its groups hold the file and the line. */
  record Form(Pattern pattern, int fileGroup, int lineGroup) {
    private static final int COLUMN_GROUP = 3;

    /** Empty if there is no such file. */
    Optional<SourcePlace> read(MatchResult match, String folder) {
      String column = match.groupCount() < COLUMN_GROUP ? null : match.group(COLUMN_GROUP);
      return LocalFiles.in(folder, match.group(fileGroup))
          .filter(File::isFile)
          .map(
              file ->
                  new SourcePlace(
                      file,
                      Integer.parseInt(match.group(lineGroup)),
                      column == null ? 0 : Integer.parseInt(column)));
    }
  }

  private static final String IN_NAME = "[\\p{L}\\p{N}\\p{M}_./\\\\~+@-]";
  private static final String NAME = "((?:[A-Za-z]:(?=[/\\\\]))?" + IN_NAME + "++)";
  private static final String NUMBER = "(\\d{1,9})\\b";

  static final List<Form> FORMS =
      List.of(
          // Python and gnuplot: "a b.py", line 3
          new Form(Pattern.compile("\"([^\"]++)\",? line " + NUMBER), 1, 2),
          // gfortran at run time
          new Form(Pattern.compile("At line " + NUMBER + " of file " + NAME), 2, 1),
          // a.c:3:14, a.c(3,14), a.pl line 3 and a.sh: line 3
          new Form(
              Pattern.compile(
                  "(?<!"
                      + IN_NAME
                      + ")"
                      + NAME
                      + "(?::? line |[:(])"
                      + NUMBER
                      + "(?:[:,]"
                      + NUMBER
                      + ")?"),
              1,
              2),
          // At the start of a line, the name may have spaces.
          new Form(Pattern.compile("^(\\S[^:]*+):" + NUMBER + "(?::" + NUMBER + ")?"), 1, 2));

  @Override
  public String toString() {
    return line == 0 ? file.getPath() : file + ":" + line;
  }
}
