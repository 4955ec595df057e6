package org.afterglow.connection;

import java.util.List;

/**
 * What a connector needs to know before it can go on. To decline, close the connection.
 *
 * @param fields what to type; may be none
 * @param choices the labels of the buttons
 * @param offersToRemember whether the answer can be kept in secure storage
 */
public record Question(
    String text, List<Field> fields, List<String> choices, boolean offersToRemember) {
  /** One thing to type. A secret one is not shown. */
  public record Field(String label, boolean secret) {}

  /** The index of the choice, and a value for each field. */
  public record Answer(int choice, List<String> values, boolean remember) {
    /** Leaves out the values, so that no log can hold them. */
    @Override
    public String toString() {
      return "Answer[choice=" + choice + "]";
    }
  }
}
