package io.entrain.spark;

import io.entrain.internal.sweep.Bench;
import io.entrain.internal.sweep.Runner;
import io.entrain.internal.sweep.Trial;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Makes a task of each trial. Spark schedules and retries them; the driver saves each result. */
final class SparkRunner implements Runner {
  private record Only()
      implements scala.Function1<Iterator<Trial.Result>, Trial.Result>, Serializable {
    @Override
    public Trial.Result apply(Iterator<Trial.Result> partition) {
      return partition.next();
    }
  }

  @Override
  public void run(Bench bench, List<Trial> trials, Consumer<Trial.Result> finished) {
    // Kryo, which a cluster may have as its default, cannot write records.
    SparkConf configuration =
        new SparkConf().set("spark.serializer", JavaSerializer.class.getName());
    try (JavaSparkContext spark = new JavaSparkContext(configuration)) {
      int threads = (int) Math.max(1, configuration.getDouble("spark.task.cpus", 1));
      Broadcast<Parcel> shared = spark.broadcast(new Parcel(bench));
      JavaRDD<Trial.Result> results =
          spark
              .parallelize(trials, trials.size())
              .map(trial -> shared.value().open().simulate(trial, threads));
      // Unlike collect(), this hands over each result as it comes, so a killed driver loses none.
      spark
          .sc()
          .runJob(
              results.rdd(),
              new Only(),
              (partition, result) -> {
                finished.accept(result);
                return BoxedUnit.UNIT;
              },
              ClassTag.<Trial.Result>apply(Trial.Result.class));
    }
  }
}
