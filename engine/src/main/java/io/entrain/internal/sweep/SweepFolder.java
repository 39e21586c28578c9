package io.entrain.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.entrain.Listener;
import io.entrain.Sweep;
import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.internal.Version;
import io.entrain.io.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Carries out a sweep in a folder, so that a kill at any moment loses only the cells in progress.
 * The files appear in this order: {@value #SWEEP} without cells, the lines of {@value #JOURNAL},
 * {@value #SWEEP} with cells, {@value #TABLE}. A file that is there out of turn is not ours.
 */
public final class SweepFolder {
  public static final String SWEEP = "sweep.json";
  public static final String TABLE = "sweep.csv";
  public static final String JOURNAL = "sweep.journal";

  private final Path folder;
  private final Study study;
  private final Listener listener;
  private final Map<String, String> inputs;
  private final Map<Point, Sweep.Cell> done = new HashMap<>();
  private boolean claimed;
  private boolean warned;

  private SweepFolder(Path folder, Study study, Listener listener) {
    this.folder = folder;
    this.study = study;
    this.listener = listener;
    inputs = Inputs.of(study);
  }

  /** Computes the cells that the folder lacks, and returns the whole sweep. */
  public static Sweep complete(Path folder, Study study, Runner runner, Listener listener) {
    return new SweepFolder(folder, study, listener).complete(runner);
  }

  private Sweep complete(Runner runner) {
    try (Journal journal = Journal.lock(folder, listener)) {
      Optional<SweepFile> saved = saved();
      claimed = saved.isPresent();
      Sweep sweep;
      if (saved.filter(SweepFile::finished).isPresent()) {
        listener.notice(folder + " holds this sweep already, so nothing is simulated");
        sweep = saved.get().sweep();
      } else {
        refuseExisting(folder.resolve(TABLE));
        sweep = simulate(journal, runner);
        save(sweep);
      }
      writeTable(sweep);
      journal.discard();
      return sweep;
    }
  }

  /** Refuses to go on if a file that a sweep is yet to write is there already. */
  public static void refuseExisting(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw foreign(file);
    }
  }

  private Optional<SweepFile> saved() {
    if (!Files.exists(folder.resolve(SWEEP), LinkOption.NOFOLLOW_LINKS)) {
      if (folder.resolve(JOURNAL).toFile().length() > 0) {
        throw foreign(folder.resolve(JOURNAL));
      }
      return Optional.empty();
    }
    SweepFile saved;
    try {
      saved = SweepFile.read(folder.resolve(SWEEP));
    } catch (InputException e) {
      throw new InputException(
          e.commandLineMessage() + "; to start afresh, choose another --out", e);
    }
    List<String> differences = Inputs.differences(saved.inputs(), inputs);
    if (!differences.isEmpty()) {
      throw new InputException(
          "%s holds a sweep with other inputs (%s); give the same ones, or choose another --out"
              .formatted(
                  folder,
                  differences.equals(List.of("plans"))
                      ? "the costs or the solver now give other plans"
                      : String.join(", ", differences)));
    }
    if (!saved.finished() && !saved.version().equals(Version.current())) {
      throw new InputException(
          "the sweep in %s was begun by Entrain %s, whose numbers may differ; finish it with that release, or choose another --out"
              .formatted(folder, saved.version()));
    }
    return Optional.of(saved);
  }

  private Sweep simulate(Journal journal, Runner runner) {
    journal.read().forEach(cell -> done.put(Point.of(cell), cell));
    List<Point> points = Point.all(study.grid());
    Map<Trial, List<Point>> missing = new LinkedHashMap<>();
    for (Point point : points) {
      Optional<Trial> trial = study.trial(point);
      if (trial.isEmpty()) {
        done.put(point, study.cell(point, List.of()));
      } else if (!done.containsKey(point)) {
        missing.computeIfAbsent(trial.get(), unused -> new ArrayList<>()).add(point);
      }
    }
    if (claimed) {
      listener.notice(
          "resuming with %s of %s done".formatted(done.size(), Text.count(points.size(), "cell")));
    }
    if (!missing.isEmpty()) {
      listener.progress("sweep", done.size(), points.size());
      runner.run(
          study.bench(),
          List.copyOf(missing.keySet()),
          result -> record(result, Objects.requireNonNull(missing.get(result.trial())), journal));
    }
    return study.sweep(points.stream().map(done::get).toList());
  }

  private void record(Trial.Result result, List<Point> points, Journal journal) {
    // Claimed only now, so that options which the simulator refuses leave the folder free.
    if (!claimed) {
      save(study.sweep(List.of()));
      claimed = true;
    }
    for (Point point : points) {
      Sweep.Cell cell = study.cell(point, result.clusters());
      journal.append(cell);
      done.put(point, cell);
    }
    // Many cells would give the same warning with other numbers.
    if (!warned) {
      result.warnings().forEach(listener::notice);
      warned = !result.warnings().isEmpty();
    }
    listener.progress("sweep", done.size(), study.grid().size());
  }

  private void save(Sweep sweep) {
    new SweepFile(Version.current(), inputs, sweep).write(folder.resolve(SWEEP));
  }

  private void writeTable(Sweep sweep) {
    Path file = folder.resolve(TABLE);
    String text = SweepTable.text(sweep);
    try {
      if (!Files.exists(file)) {
        AtomicFile.write(file, out -> out.write(text));
      } else if (!Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8))) {
        throw new InputException(
            file + " was changed after the sweep; move it away to have it written again");
      }
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
  }

  private static InputException foreign(Path file) {
    return new InputException(
        file + " exists and is not part of this sweep; move it away, or choose another --out");
  }
}
