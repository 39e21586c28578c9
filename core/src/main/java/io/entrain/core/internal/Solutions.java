package io.entrain.core.internal;

import io.entrain.core.DesignSolution;
import io.entrain.core.internal.problem.Potentials;
import java.util.Collections;
import java.util.List;

/** Lets a solver attach potentials to its answer, without a public method. */
public final class Solutions {
  private Solutions() {}

  public static DesignSolution withPotentials(DesignSolution solution, List<Potentials> blocks) {
    return (DesignSolution) call(solution, "withPotentials", blocks);
  }

  @SuppressWarnings("unchecked") // The type of the method that is called.
  public static List<Potentials> potentials(DesignSolution solution) {
    return (List<Potentials>) call(solution, "potentials");
  }

  private static Object call(DesignSolution solution, String name, Object... lists) {
    try {
      var method =
          DesignSolution.class.getDeclaredMethod(
              name, Collections.nCopies(lists.length, List.class).toArray(new Class<?>[0]));
      method.setAccessible(true);
      return method.invoke(solution, lists);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("DesignSolution hides its potentials", e);
    }
  }
}
