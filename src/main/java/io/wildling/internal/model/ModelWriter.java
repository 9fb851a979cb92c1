package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryFormat;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.store.FileKind;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Writes a compiled model. Numbers are little-endian, and an array or a UTF-8 string is its length
 * as an int and then its elements.
 *
 * <pre>
 * "WILDLING"  int version  long fileLength  int guard  int tokenizer*
 * int count   { tag, name, script, iso639_3, long speakers, long vocabulary,
 *               long webPages*, role* }
 * int count   { feature, int weight, int weightTimesLength }
 * int count   { int script, 6 int[] languages, words, grams,
 *               char[] indexedLetters, char[] gramIndex, int[] letterRows }
 * int crc32 of all that comes before
 *
 * a plain table:   long[] rows, int 0, int seed, int shards,
 *                  shards { int[] buckets, byte[] labels, guard },
 *                  shards { char[] values, int blockShift, int[] blockStarts, char[] lists }
 * a packed table:  long[] rows, int 1, int seed, int shards,
 *                  shards { int[] buckets, byte[] records },
 *                  shards { int blockShift, int[] blockStarts, char[] lists }
 * </pre>
 *
 * Version 1 lacks what has a star, versions before 5 the rows of letters, and those before 6 the
 * blocks' shift. {@link OldFormats} has the other differences.
 */
public final class ModelWriter {
  private static final BinaryFormat FORMAT = ModelReader.FORMAT;

  public static final FileKind FILE = new FileKind(FORMAT.name(), FORMAT.start());

  private ModelWriter() {}

  public static void write(Model model, Path file) throws IOException {
    FILE.write(file, out -> write(model, out));
  }

  public static void write(Model model, OutputStream out) throws IOException {
    FORMAT.write(out, body -> writeBody(model, body));
  }

  private static void writeBody(Model model, BinaryWriter out) throws IOException {
    out.writeInt(model.guard().code());
    out.writeInt(model.tokenizer());
    out.writeInt(model.languages().size());
    for (LanguageInfo language : model.languages()) {
      out.writeString(language.tag());
      out.writeString(language.name());
      out.writeString(language.script());
      out.writeString(language.iso6393());
      out.writeLong(language.speakers());
      out.writeLong(language.vocabulary());
      out.writeLong(language.webPages());
      out.writeString(language.role().label());
    }
    model.calibration().write(out);
    out.writeInt(model.scripts().size());
    for (ScriptModel script : model.scripts()) {
      script.write(out);
    }
  }
}
