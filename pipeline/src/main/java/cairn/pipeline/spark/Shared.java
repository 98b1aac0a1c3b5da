package cairn.pipeline.spark;

import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A value that every executor fetches once.
 *
 * @param <T> the value's type
 * @param parcel its broadcast
 */
public record Shared<T>(Broadcast<Parcel<T>> parcel) implements Serializable {
  public static <T> Shared<T> of(JavaSparkContext spark, T value) {
    return new Shared<>(spark.broadcast(new Parcel<>(value)));
  }

  public T value() {
    return parcel.value().value();
  }
}
