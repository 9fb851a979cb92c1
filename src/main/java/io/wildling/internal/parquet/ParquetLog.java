package io.wildling.internal.parquet;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import org.slf4j.LoggerFactory;

/** Logback comes in the same jar as Parquet, and by default would print a line for every value. */
final class ParquetLog {
  private ParquetLog() {}

  static void silence() {
    for (String library : new String[] {"org.apache.parquet", "shaded.parquet"}) {
      if (LoggerFactory.getLogger(library) instanceof Logger logger && logger.getLevel() == null) {
        logger.setLevel(Level.OFF);
      }
    }
  }
}
