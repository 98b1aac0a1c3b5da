package cairn.pipeline.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;

/**
 * A value that is written by Java's serialization, whichever serializer Spark has. The stages' data
 * are records, which Spark's Kryo cannot write, so all that is shuffled, cached, broadcast or
 * collected goes in one of these.
 *
 * @param <T> the value's type
 */
public final class Parcel<T> implements Serializable, KryoSerializable {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial")
  private T value;

  public Parcel(T value) {
    this.value = value;
  }

  public T value() {
    return value;
  }

  @Override
  public void write(Kryo kryo, Output out) {
    byte[] bytes = pack(value);
    out.writeInt(bytes.length);
    out.writeBytes(bytes);
  }

  @Override
  public void read(Kryo kryo, Input in) {
    value = Parcel.<T>unpack(in.readBytes(in.readInt())).value;
  }

  static <T> byte[] pack(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"}) // The bytes come from this job's tasks.
  static <T> Parcel<T> unpack(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return new Parcel<>((T) in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("a task's data cannot be read", e);
    }
  }
}
