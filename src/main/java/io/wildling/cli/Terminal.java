package io.wildling.cli;

import io.wildling.internal.store.NamedOutput;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** The three standard streams, in UTF-8 whatever the locale. Only results go to the output. */
final class Terminal {
  private final InputStream in;
  private final OutputStream bytes;
  private final Writer out;
  private final PrintWriter err;

  Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.bytes = new BufferedOutputStream(new NamedOutput(out, "standard output"), 1 << 16);
    this.out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
  }

  InputStream in() {
    return in;
  }

  /** Standard output, for a command that prints no text. */
  OutputStream bytes() {
    return bytes;
  }

  PrintWriter helpWriter() {
    return new PrintWriter(out);
  }

  PrintWriter err() {
    return err;
  }

  void print(String text) throws IOException {
    out.write(text);
  }

  void printNow(String text) throws IOException {
    out.write(text);
    out.flush();
  }

  void flush() throws IOException {
    out.flush();
  }

  void note(String message) {
    err.println(message);
  }

  void remark(String message) {
    note("wildling: note: " + message);
  }

  void warn(String message) {
    note("wildling: warning: " + message);
  }

  void error(String message) {
    note("wildling: " + message);
  }
}
