package io.wildling.internal.records;

import io.wildling.internal.support.BadInputException;
import java.util.Collection;
import java.util.List;

/** A column that a writer adds to each record. Its name needs no quoting in any format. */
public record AddedColumn(String name, Type type) {
  /** What the values are. None is null. */
  public enum Type {
    /** A {@code String} that is a language's tag. */
    TAG,
    /** A {@code BigDecimal} from 0 to 1. Text shows its digits, and a typed format has a double. */
    FRACTION,
    /** A {@code Boolean}. */
    FLAG,
    /** A {@code Map<String, BigDecimal>} from tags to fractions, largest first. */
    SHARES
  }

  /** Refuses to hide one of a file's own columns, in whichever case it is written. */
  public static void requireUnused(
      String file, List<AddedColumn> added, Collection<String> existing) throws BadInputException {
    for (AddedColumn column : added) {
      for (String name : existing) {
        if (name.equalsIgnoreCase(column.name)) {
          throw new BadInputException(
              file
                  + ": the input already has \""
                  + column.name
                  + "\"; name the new columns with --prefix, as in --prefix detected_");
        }
      }
    }
  }
}
