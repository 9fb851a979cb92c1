package io.wildling.internal.output;

import io.wildling.internal.json.JsonSyntax;
import io.wildling.internal.store.FileKind;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A row that could not be read. A file of them is JSON Lines, whatever the inputs are. */
public record BadRow(String problem, String file, long line, String row) {
  public static final FileKind KIND = new FileKind("a list of bad rows", "{\"bad_row\":\"");

  void writeTo(OutputStream out) throws IOException {
    String json =
        "{\"bad_row\":"
            + JsonSyntax.quote(row)
            + ",\"file\":"
            + JsonSyntax.quote(file)
            + ",\"line\":"
            + line
            + ",\"problem\":"
            + JsonSyntax.quote(problem)
            + "}\n";
    out.write(json.getBytes(StandardCharsets.UTF_8));
  }
}
