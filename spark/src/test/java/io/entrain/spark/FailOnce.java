package io.entrain.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.util.TaskCompletionListener;

/** Has every attempt at a task leave a file named for it and its process, and fails one attempt. */
public final class FailOnce implements SparkPlugin, ExecutorPlugin {
  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return this;
  }

  @Override
  public void onTaskStart() {
    TaskContext task = TaskContext.get();
    String name =
        "task%s attempt%s %s"
            .formatted(task.partitionId(), task.attemptNumber(), ProcessHandle.current().pid());
    try {
      Files.createFile(Path.of(System.getenv("ATTEMPTS"), name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (name.startsWith("task2 attempt0 ")) {
      task.addTaskCompletionListener(
          (TaskCompletionListener)
              unused -> {
                throw new IllegalStateException("this attempt fails on purpose");
              });
    }
  }
}
