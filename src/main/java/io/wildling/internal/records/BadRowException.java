package io.wildling.internal.records;

import java.io.IOException;

/** One record cannot be read, though those after it can. */
public final class BadRowException extends IOException {
  private static final long serialVersionUID = 1;

  private final String problem;

  public BadRowException(String file, long line, String problem) {
    super(file + ":" + line + ": " + problem);
    this.problem = problem;
  }

  /** The message without the file and the line. */
  public String problem() {
    return problem;
  }
}
