package io.wildling.internal.parquet;

import com.google.flatbuffers.FlatBufferBuilder;
import com.google.flatbuffers.Table;
import io.wildling.internal.records.AddedColumn;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.FloatingPoint;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.Precision;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.Type;

/**
 * Adds columns to the schema that Arrow, and so pandas and Polars, keep in a footer. Only that
 * schema knows a column's time zone, or that it holds durations or categories.
 *
 * <p>It is a FlatBuffers message, in which a table may point to any later byte. So the new message
 * holds the old one whole, and points into it for the old fields, whatever their types are.
 */
final class ArrowSchema {
  /** A message starts with this, and then its length. */
  private static final int MARKER = -1;

  private static final int PREFIX_BYTES = 8;
  private static final int ALIGNMENT = 8;

  // The places of three fields in their tables, from Arrow's Message.fbs and Schema.fbs.
  private static final int MESSAGE_HEADER = 2;
  private static final int SCHEMA_FIELDS = 1;
  private static final int SCHEMA_METADATA = 2;

  private final FlatBufferBuilder builder = new FlatBufferBuilder();

  private ArrowSchema() {}

  /** Takes and gives a message in Base64. Throws an unchecked exception if it is not one. */
  static String withColumns(String stored, List<AddedColumn> added) {
    byte[] bytes = Base64.getDecoder().decode(stored);
    if (ByteBuffer.wrap(bytes).getInt() != MARKER) {
      throw new IllegalArgumentException("not a message of Arrow 0.15 or later");
    }
    byte[] message =
        new ArrowSchema().extend(Arrays.copyOfRange(bytes, PREFIX_BYTES, bytes.length), added);
    ByteBuffer framed = ByteBuffer.allocate(PREFIX_BYTES + message.length);
    framed.order(ByteOrder.LITTLE_ENDIAN).putInt(MARKER).putInt(message.length).put(message);
    return Base64.getEncoder().encodeToString(framed.array());
  }

  private byte[] extend(byte[] old, List<AddedColumn> added) {
    ByteBuffer buffer = ByteBuffer.wrap(old).order(ByteOrder.LITTLE_ENDIAN);
    StoredTable oldSchema = new StoredTable(buffer, buffer.getInt(0)).table(MESSAGE_HEADER);
    builder.prep(ALIGNMENT, old.length);
    // A builder counts from the end, and a vector's bytes follow its length.
    int oldStart = builder.createByteVector(old) - Integer.BYTES;

    IntStream oldFields = oldSchema.tables(SCHEMA_FIELDS).map(position -> oldStart - position);
    int[] fields = IntStream.concat(oldFields, added.stream().mapToInt(this::field)).toArray();
    int[] metadata =
        oldSchema.tables(SCHEMA_METADATA).map(position -> oldStart - position).toArray();
    int fieldVector = Schema.createFieldsVector(builder, fields);
    int metadataVector = Schema.createCustomMetadataVector(builder, metadata);
    Schema.startSchema(builder);
    Schema.addFields(builder, fieldVector);
    Schema.addCustomMetadata(builder, metadataVector);
    int schema = Schema.endSchema(builder);

    short version = Message.getRootAsMessage(buffer).version();
    builder.finish(Message.createMessage(builder, version, MessageHeader.Schema, schema, 0, 0));
    return builder.sizedByteArray();
  }

  private int field(AddedColumn column) {
    return switch (column.type()) {
      case TAG -> field(column.name(), Type.Utf8);
      case FRACTION -> field(column.name(), Type.FloatingPoint);
      case FLAG -> field(column.name(), Type.Bool);
      case SHARES -> {
        int key = field("key", Type.Utf8);
        int value = field("value", Type.FloatingPoint);
        yield field(column.name(), Type.Map, field("entries", Type.Struct_, key, value));
      }
    };
  }

  /** A field that is never null. */
  private int field(String name, byte type, int... children) {
    int nameString = builder.createString(name);
    int childVector = Field.createChildrenVector(builder, children);
    int details =
        type == Type.FloatingPoint
            ? FloatingPoint.createFloatingPoint(builder, Precision.DOUBLE)
            : emptyTable();
    Field.startField(builder);
    Field.addName(builder, nameString);
    Field.addTypeType(builder, type);
    Field.addType(builder, details);
    Field.addChildren(builder, childVector);
    return Field.endField(builder);
  }

  private int emptyTable() {
    builder.startTable(0);
    return builder.endTable();
  }

  /** A table in the old message. Arrow's own classes do not say where a table is. */
  private static final class StoredTable extends Table {
    StoredTable(ByteBuffer buffer, int position) {
      __reset(position, buffer);
    }

    StoredTable table(int field) {
      return new StoredTable(bb, __indirect(bb_pos + offset(field)));
    }

    /** The positions of the tables in a vector. */
    IntStream tables(int field) {
      int vector = offset(field);
      return IntStream.range(0, vector == 0 ? 0 : __vector_len(vector))
          .map(i -> __indirect(__vector(vector) + i * Integer.BYTES));
    }

    /** The list of a table's offsets starts with two sizes. */
    private int offset(int field) {
      return __offset((2 + field) * Short.BYTES);
    }
  }
}
