package io.entrain.spark.internal;

import io.entrain.core.InputException;
import io.entrain.core.internal.Messages;
import io.entrain.internal.sweep.Runner;
import io.entrain.internal.sweep.Trial;
import io.entrain.internal.sweep.Trials;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Makes a task of each trial. Spark schedules and retries them; the driver saves each result. */
final class SparkRunner implements Runner {
  // Upper bounds on a task's serialized result, its metrics and warnings included.
  private static final long BYTES_PER_TASK = 8192;
  private static final long BYTES_PER_CLUSTER = 128;

  /** A trial's result, or the bad input that it met, which no retry would mend. */
  private record Answer(Trial.@Nullable Result result, String refusal) implements Serializable {
    static Answer of(Trials shared, Trial trial, int threads) {
      try {
        return new Answer(shared.simulate(trial, threads), "");
      } catch (InputException e) {
        return new Answer(null, Messages.of(e));
      }
    }

    Trial.Result orThrow() {
      if (result == null) {
        throw new InputException(refusal);
      }
      return result;
    }
  }

  private record Only() implements scala.Function1<Iterator<Answer>, Answer>, Serializable {
    @Override
    public Answer apply(Iterator<Answer> partition) {
      return partition.next();
    }
  }

  @Override
  public void run(Trials shared, List<Trial> trials, Consumer<Trial.Result> finished) {
    try {
      submit(shared, trials, finished);
    } catch (SparkException e) {
      throw explained(e);
    }
  }

  // Scala throws its checked exception without declaring it.
  private static void submit(Trials shared, List<Trial> trials, Consumer<Trial.Result> finished)
      throws SparkException {
    // Kryo, which a cluster may have as its default, cannot write records.
    SparkConf configuration =
        new SparkConf().set("spark.serializer", JavaSerializer.class.getName());
    try (JavaSparkContext spark = new JavaSparkContext(configuration)) {
      int threads = (int) Math.max(1, configuration.getDouble("spark.task.cpus", 1));
      Broadcast<Parcel> parcel = spark.broadcast(new Parcel(shared));
      int perJob = tasksPerJob(configuration, shared.clusters().size(), trials.size());
      for (int from = 0; from < trials.size(); from += perJob) {
        List<Trial> job = List.copyOf(trials.subList(from, Math.min(trials.size(), from + perJob)));
        JavaRDD<Answer> answers =
            spark
                .parallelize(job, job.size())
                .map(trial -> Answer.of(parcel.value().open(), trial, threads));
        // Unlike collect(), this hands over each result as it comes, so a killed driver loses none.
        spark
            .sc()
            .runJob(
                answers.rdd(),
                new Only(),
                (partition, answer) -> {
                  finished.accept(answer.orThrow());
                  return BoxedUnit.UNIT;
                },
                ClassTag.<Answer>apply(Answer.class));
      }
    }
  }

  // Spark counts all of a job's results against the limit, though the driver keeps none of them.
  private static int tasksPerJob(SparkConf configuration, int clusters, int trials) {
    long limit = configuration.getSizeAsBytes("spark.driver.maxResultSize", "1g");
    return limit <= 0
        ? trials
        : (int)
            Math.max(1, Math.min(trials, limit / (BYTES_PER_TASK + BYTES_PER_CLUSTER * clusters)));
  }

  private static RuntimeException explained(SparkException failure) {
    for (Throwable cause = failure.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException input) {
        return input;
      }
      if (cause instanceof OutOfMemoryError) {
        return new InputException(
            "an executor ran out of memory; raise spark.executor.memory", failure);
      }
      if (cause instanceof RuntimeException
          && cause.getStackTrace().length > 0
          && cause.getStackTrace()[0].getClassName().startsWith("io.entrain.")) {
        return new IllegalStateException(failure);
      }
    }
    return new InputException(
        "Spark failed: "
            + String.valueOf(failure.getMessage()).lines().findFirst().orElse("")
            + "; the same command resumes the sweep",
        failure);
  }
}
