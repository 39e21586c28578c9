package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.loop.Assignment.times;

import io.entrain.core.internal.expression.Expr;
import io.entrain.simulation.internal.loop.Assignment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Writes an interaction g(xⱼ, xᵢ) as Σ ± own(xᵢ)·sent(xⱼ), where it can. Each function is then
 * taken once for a node instead of once for a link: sin(θⱼ − θᵢ) needs only the sums of sin θⱼ and
 * cos θⱼ.
 */
final class Separation {
  private static final int MOST_TERMS = 8;

  /** One product. Either factor may be {@link Expr#ONE}. */
  record Term(boolean negative, Expr own, Expr sent) {
    Term negated() {
      return new Term(!negative, own, sent);
    }
  }

  private final int firstSent;

  /** The successor's variables are those from {@code firstSent} on. */
  Separation(int firstSent) {
    this.firstSent = firstSent;
  }

  static Expr product(Expr a, Expr b) {
    return a.equals(Expr.ONE) ? b : b.equals(Expr.ONE) ? a : times(a, b);
  }

  /** Returns the terms, or nothing if the tree is no short sum of products. */
  Optional<List<Term>> terms(Expr tree) {
    if (!tree.contains(part -> part instanceof Expr.Variable v && v.index() >= firstSent)) {
      return Optional.of(List.of(new Term(false, tree, Expr.ONE)));
    }
    if (!tree.contains(part -> part instanceof Expr.Variable v && v.index() < firstSent)) {
      return Optional.of(List.of(new Term(false, Expr.ONE, tree)));
    }
    Optional<List<Term>> terms =
        tree instanceof Expr.Binary binary ? ofBinary(binary) : ofUnary((Expr.Unary) tree);
    return terms.filter(found -> found.size() <= MOST_TERMS);
  }

  private Optional<List<Term>> ofBinary(Expr.Binary tree) {
    Optional<List<Term>> left = terms(tree.left());
    Optional<List<Term>> right = left.flatMap(unused -> terms(tree.right()));
    if (right.isEmpty()) {
      return right;
    }
    List<Term> a = left.orElseThrow();
    List<Term> b = right.get();
    return switch (tree.op()) {
      case ADD -> Optional.of(joined(a, b));
      case SUBTRACT -> Optional.of(joined(a, negated(b)));
      case MULTIPLY -> Optional.of(multiplied(a, b));
      case DIVIDE ->
          b.size() == 1 ? Optional.of(multiplied(a, List.of(inverse(b.get(0))))) : Optional.empty();
      case POWER, MIN, MAX -> Optional.empty();
    };
  }

  private Optional<List<Term>> ofUnary(Expr.Unary tree) {
    return switch (tree.op()) {
      case NEGATE -> terms(tree.argument()).map(Separation::negated);
      case SIN, COS -> terms(tree.argument()).flatMap(angle -> ofAngles(tree.op(), angle));
      default -> Optional.empty();
    };
  }

  // sin(a + b) = cos a sin b + sin a cos b, and cos(a + b) = cos a cos b − sin a sin b.
  private static Optional<List<Term>> ofAngles(Expr.UnaryOp function, List<Term> angle) {
    Expr own = Expr.ZERO;
    Expr sent = Expr.ZERO;
    for (Term term : angle) {
      if (term.sent().equals(Expr.ONE)) {
        own = added(own, term.negative(), term.own());
      } else if (Assignment.uniform(term.own())) {
        sent = added(sent, term.negative(), product(term.own(), term.sent()));
      } else {
        return Optional.empty();
      }
    }
    UnaryOperator<Expr> sin = u -> new Expr.Unary(Expr.UnaryOp.SIN, u);
    UnaryOperator<Expr> cos = u -> new Expr.Unary(Expr.UnaryOp.COS, u);
    return Optional.of(
        function == Expr.UnaryOp.SIN
            ? List.of(
                new Term(false, cos.apply(own), sin.apply(sent)),
                new Term(false, sin.apply(own), cos.apply(sent)))
            : List.of(
                new Term(false, cos.apply(own), cos.apply(sent)),
                new Term(true, sin.apply(own), sin.apply(sent))));
  }

  /** Returns total ± value, leaving out a total of zero. */
  static Expr added(Expr total, boolean negative, Expr value) {
    if (total.equals(Expr.ZERO)) {
      return negative ? new Expr.Unary(Expr.UnaryOp.NEGATE, value) : value;
    }
    return negative ? Assignment.minus(total, value) : Assignment.plus(total, value);
  }

  private static List<Term> joined(List<Term> left, List<Term> right) {
    List<Term> all = new ArrayList<>(left);
    all.addAll(right);
    return all;
  }

  private static List<Term> negated(List<Term> terms) {
    return terms.stream().map(Term::negated).toList();
  }

  private static List<Term> multiplied(List<Term> left, List<Term> right) {
    List<Term> all = new ArrayList<>();
    for (Term a : left) {
      for (Term b : right) {
        all.add(
            new Term(
                a.negative() != b.negative(),
                product(a.own(), b.own()),
                product(a.sent(), b.sent())));
      }
    }
    return all;
  }

  private static Term inverse(Term term) {
    UnaryOperator<Expr> over =
        u -> u.equals(Expr.ONE) ? u : new Expr.Binary(Expr.BinaryOp.DIVIDE, Expr.ONE, u);
    return new Term(term.negative(), over.apply(term.own()), over.apply(term.sent()));
  }
}
