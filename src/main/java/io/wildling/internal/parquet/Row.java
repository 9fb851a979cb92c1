package io.wildling.internal.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/**
 * One record: for each column, its cells. A cell is a repetition level, a definition level, and,
 * unless that says null or empty, a value. They are packed into one array, since many rows wait in
 * memory, and so that none keeps the page that it came from.
 */
final class Row {
  private static final int OVERHEAD_BYTES = 64;

  private final byte[] bytes;

  /** Where each column's cells start, and last where they all end. */
  private final int[] starts;

  private Row(byte[] bytes, int[] starts) {
    this.bytes = bytes;
    this.starts = starts;
  }

  /** About how much memory it takes. */
  int size() {
    return OVERHEAD_BYTES + bytes.length + Integer.BYTES * starts.length;
  }

  Cells cells(Schema.Column column) {
    int start = starts[column.index()];
    int length = starts[column.index() + 1] - start;
    return new Cells(ByteBuffer.wrap(bytes, start, length), column.descriptor());
  }

  /** Takes rows from the readers of a row group's columns. */
  static final class Cutter {
    private ByteBuffer buffer = ByteBuffer.allocate(1024);

    Row next(List<ColumnReader> readers) {
      buffer.clear();
      int[] starts = new int[readers.size() + 1];
      for (int column = 0; column < readers.size(); column++) {
        ColumnReader reader = readers.get(column);
        do {
          addCell(reader);
          reader.consume();
        } while (reader.getCurrentRepetitionLevel() > 0);
        starts[column + 1] = buffer.position();
      }
      return new Row(Arrays.copyOf(buffer.array(), buffer.position()), starts);
    }

    private void addCell(ColumnReader reader) {
      reserve(2 * Short.BYTES + Long.BYTES);
      buffer.putShort((short) reader.getCurrentRepetitionLevel());
      buffer.putShort((short) reader.getCurrentDefinitionLevel());
      ColumnDescriptor column = reader.getDescriptor();
      if (reader.getCurrentDefinitionLevel() < column.getMaxDefinitionLevel()) {
        return;
      }
      switch (column.getPrimitiveType().getPrimitiveTypeName()) {
        case BOOLEAN -> buffer.put((byte) (reader.getBoolean() ? 1 : 0));
        case INT32 -> buffer.putInt(reader.getInteger());
        case INT64 -> buffer.putLong(reader.getLong());
        case FLOAT -> buffer.putFloat(reader.getFloat());
        case DOUBLE -> buffer.putDouble(reader.getDouble());
        case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 -> {
          ByteBuffer value = reader.getBinary().toByteBuffer();
          reserve(Integer.BYTES + value.remaining());
          buffer.putInt(value.remaining()).put(value);
        }
      }
    }

    private void reserve(int bytes) {
      if (buffer.remaining() < bytes) {
        buffer = ByteBuffer.allocate(2 * buffer.position() + bytes).put(buffer.flip());
      }
    }
  }

  /** A cursor over one column's cells. It starts before the first. */
  static final class Cells {
    private final ByteBuffer buffer;
    private final PrimitiveTypeName type;
    private final int definitionOfValue;
    private int repetition;
    private int definition;
    private int valueStart;

    private Cells(ByteBuffer buffer, ColumnDescriptor column) {
      this.buffer = buffer;
      type = column.getPrimitiveType().getPrimitiveTypeName();
      definitionOfValue = column.getMaxDefinitionLevel();
    }

    boolean next() {
      if (!buffer.hasRemaining()) {
        return false;
      }
      repetition = buffer.getShort();
      definition = buffer.getShort();
      valueStart = buffer.position();
      buffer.position(valueStart + (hasValue() ? valueBytes() : 0));
      return true;
    }

    boolean hasValue() {
      return definition == definitionOfValue;
    }

    /** The value of a column of strings or bytes. It is a view, which Parquet copies to keep. */
    Binary binary() {
      return Binary.fromReusedByteArray(
          buffer.array(),
          buffer.arrayOffset() + valueStart + Integer.BYTES,
          buffer.getInt(valueStart));
    }

    /** The value of any column, for people. */
    String display() {
      return switch (type) {
        case BOOLEAN -> String.valueOf(buffer.get(valueStart) != 0);
        case INT32 -> String.valueOf(buffer.getInt(valueStart));
        case INT64 -> String.valueOf(buffer.getLong(valueStart));
        case FLOAT -> String.valueOf(buffer.getFloat(valueStart));
        case DOUBLE -> String.valueOf(buffer.getDouble(valueStart));
        case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 -> binary().toStringUsingUTF8();
      };
    }

    void copyTo(ColumnWriter out) {
      if (!hasValue()) {
        out.writeNull(repetition, definition);
        return;
      }
      switch (type) {
        case BOOLEAN -> out.write(buffer.get(valueStart) != 0, repetition, definition);
        case INT32 -> out.write(buffer.getInt(valueStart), repetition, definition);
        case INT64 -> out.write(buffer.getLong(valueStart), repetition, definition);
        case FLOAT -> out.write(buffer.getFloat(valueStart), repetition, definition);
        case DOUBLE -> out.write(buffer.getDouble(valueStart), repetition, definition);
        case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 -> out.write(binary(), repetition, definition);
      }
    }

    /** Writes a text where this cell's value stands in the record. */
    void replace(String text, ColumnWriter out) {
      out.write(Binary.fromString(text), repetition, definition);
    }

    private int valueBytes() {
      return switch (type) {
        case BOOLEAN -> 1;
        case INT32, FLOAT -> Integer.BYTES;
        case INT64, DOUBLE -> Long.BYTES;
        case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 -> Integer.BYTES + buffer.getInt(valueStart);
      };
    }
  }
}
