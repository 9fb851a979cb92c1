package io.wildling.cli.http;

import java.io.IOException;
import java.io.OutputStream;

/** A response. Its body is made while it is sent, so that a large one is never in memory whole. */
record Reply(int status, String type, Body body) {
  interface Body {
    void writeTo(OutputStream out) throws IOException;
  }
}
