package io.wildling.internal.support;

import java.io.IOException;

/** A fault in a user's file, whose message already names the file, the place and the cause. */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  public BadInputException(String file, long line, String problem) {
    super(file + ":" + line + ": " + problem);
  }
}
