package io.entrain.core.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.InputException;
import io.entrain.core.testing.Models;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorFieldTest {
  private static VectorField field(String equation) {
    return VectorField.of(Models.of("x", "x = " + equation, "y = 0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * x - y        | 2
          x - y - 1            | -2
          12 / x / y           | 2
          -x^2                 | -4
          x^y^2                | 512
          x**y * 2             | 16
          x^-1                 | 0.5
          x − y · 2e−1         | 1.4
          .5e1 + 5. + +t       | 17
          clamp(y, -1, x)      | 2
          min(x,y)-max(x,y)    | -1
          cos(pi) + abs(-y)    | 2
          cosh(x)^2-sinh(x)^2  | 1
          tan(atan(y))         | 3
          sigmoid(log(y))      | 0.75
          exprel(x - 2)        | 1
          exprel(log(y))*log(y)| 2
          sign(x-y)+sign(x-2)  | -1
          heaviside(x - 2)     | 0.5
          log(exp(x))*sqrt(9)  | 6
          """)
  void evaluates(String equation, double expected) {
    assertThat(field(equation).components().get(0).evaluate(new double[] {2, 3}, 7))
        .isCloseTo(expected, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2x         | character 2 ("2>>>x"): expected an operator; write a product with *
          x + (y     | character 7 ("x + (y>>>"): expected )
          x + y)     | character 6 ("x + y>>>)"): this ) closes nothing
          x * * y    | character 5 ("x * >>>* y"): expected a number
          1 + X      | 'X' is neither a variable nor a parameter; nearest names: x
          y (1 - x)  | to multiply, write y * (...)
          erf(x)     | the functions are abs, atan, clamp, cos
          -x(t - 2)  | own past cannot be used
          x(t)       | write x without (t)
          y_j - y    | only [interaction] may use
          sin x      | write the argument of sin in parentheses
          min(x)     | min takes 2 arguments
          x²         | write a power with ^
          1e999      | the number is too large
          1,5 * x    | character 2
          """)
  void pointsAtAFault(String equation, String message) {
    assertThatThrownBy(() -> field(equation))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("equation of x, ")
        .hasMessageContaining(message);
  }

  @Test
  void refusesEquationsPastTheLimits() {
    assertThatThrownBy(() -> field("(".repeat(1000) + "x")).hasMessageContaining("50 deep");
    assertThatThrownBy(() -> field("-".repeat(1000) + "x")).hasMessageContaining("50 deep");
    assertThatThrownBy(() -> field("x+".repeat(250) + "x"))
        .hasMessageContaining("250 numbers and names");
    assertThatThrownBy(() -> field(" ".repeat(4000) + "x")).hasMessageContaining("4000 characters");
  }

  @Test
  void differentiatesTheTallestTreeAllowed() {
    Expr slope = field("x*".repeat(249) + "x").jacobian(0, 0);
    assertThat(slope.evaluate(new double[] {1, 0}, 0)).isEqualTo(250);
  }

  @Property(seed = "1", tries = 500)
  void theJacobianMatchesFiniteDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    String equation = Models.richExpression(random, 3);
    VectorField field = field(equation);
    Expr f = field.components().get(0);
    for (int column = 0; column < 2; column++) {
      double[] state = random.doubles(2, -1.2, 1.2).toArray();
      double slope = field.jacobian(0, column).evaluate(state, 1);
      state[column] += 1e-6;
      double above = f.evaluate(state, 1);
      state[column] -= 2e-6;
      double difference = (above - f.evaluate(state, 1)) / 2e-6;
      assertThat(slope)
          .as(equation)
          .isCloseTo(difference, within(1e-6 * (1 + Math.abs(slope) + Math.abs(above))));
    }
  }
}
