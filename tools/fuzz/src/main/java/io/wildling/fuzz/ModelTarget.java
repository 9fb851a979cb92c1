package io.wildling.fuzz;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.detect.Detector;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.Tuning;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** Any bytes are either refused with an IOException, or are a model that scores without fault. */
public final class ModelTarget {
  private static final int LENGTH_AT = 12;
  private static final List<String> TEXTS =
      List.of(
          "the", "Mein Nachbar repariert alte Fahrräder", "сосед чинит bikes 電車は七時半", "qzx ßé𐐨");

  private ModelTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Model model;
    try {
      model = ModelReader.read(withRightLengthAndChecksum(input), "fuzzed");
    } catch (IOException refused) {
      return;
    }
    Detector detector = new Detector(model, Options.DEFAULT, Tuning.DEFAULT);
    for (String text : TEXTS) {
      double confidence = detector.guess(text).confidence();
      double[] all =
          detector.run((pipeline, in) -> pipeline.open(in).rank().byPlace().clone(), text);
      if (!(confidence >= 0 && confidence <= 1)
          || Arrays.stream(all).filter(p -> p > 0).sum() > 1.000001) {
        throw new IllegalStateException("confidence " + confidence);
      }
    }
  }

  /** Or hardly any mutation would get past these two checks. */
  private static byte[] withRightLengthAndChecksum(byte[] input) {
    byte[] bytes = input.clone();
    if (bytes.length >= LENGTH_AT + Long.BYTES + Integer.BYTES) {
      ByteBuffer view =
          ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(LENGTH_AT, bytes.length);
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, bytes.length - Integer.BYTES);
      view.putInt(bytes.length - Integer.BYTES, (int) checksum.getValue());
    }
    return bytes;
  }
}
