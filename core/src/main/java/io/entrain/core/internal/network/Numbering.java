package io.entrain.core.internal.network;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives each handle of a draft its node number: its place in the natural order of the names. */
final class Numbering {
  private final List<String> names;
  private final NumberSet numbers;
  private final int textCount;

  // The least name, if the names are all the numbers from it on, and otherwise -1.
  private final int firstOfRun;

  // The texts in their order of arrival, then the numbers by rank. Null if all names are numbers.
  private final int @Nullable [] nodeOf;

  private Numbering(List<String> names, NumberSet numbers, int textCount, int @Nullable [] nodeOf) {
    this.names = names;
    this.numbers = numbers;
    this.textCount = textCount;
    this.nodeOf = nodeOf;
    firstOfRun = names instanceof NumberNames all && all.isRun() ? all.numbers[0] : -1;
  }

  static Numbering of(NumberSet numbers, NameTable texts) {
    PackedNames all = texts.seal();
    int[] members = numbers.seal();
    if (all.isEmpty()) {
      return new Numbering(new NumberNames(members), numbers, 0, null);
    }
    int textCount = all.size();
    for (int member : members) {
      all.append(Integer.toString(member));
    }
    return sorted(all, numbers, textCount);
  }

  static Numbering renamed(NumberSet numbers, NameTable texts, UnaryOperator<String> rename) {
    PackedNames all = new PackedNames(16, 64);
    for (String text : texts.seal()) {
      all.append(rename.apply(text));
    }
    int textCount = all.size();
    for (int member : numbers.seal()) {
      all.append(rename.apply(Integer.toString(member)));
    }
    return sorted(all, numbers, textCount);
  }

  private static Numbering sorted(PackedNames all, NumberSet numbers, int textCount) {
    int[] order = NaturalSort.order(all);
    int[] nodeOf = new int[order.length];
    for (int node = 0; node < order.length; node++) {
      nodeOf[order[node]] = node;
    }
    return new Numbering(all.inOrder(order), numbers, textCount, nodeOf);
  }

  List<String> names() {
    return names;
  }

  int node(int handle) {
    if (nodeOf == null) {
      return firstOfRun >= 0 ? handle - firstOfRun : numbers.rank(handle);
    }
    return nodeOf[handle < 0 ? ~handle : textCount + numbers.rank(handle)];
  }

  private static final class NumberNames extends AbstractList<String> implements RandomAccess {
    private final int[] numbers;

    NumberNames(int[] numbers) {
      this.numbers = numbers;
    }

    boolean isRun() {
      return numbers.length > 0 && numbers[numbers.length - 1] - numbers[0] == numbers.length - 1;
    }

    @Override
    public String get(int index) {
      return Integer.toString(numbers[index]);
    }

    @Override
    public int size() {
      return numbers.length;
    }
  }
}
