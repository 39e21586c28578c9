package io.entrain.simulation.internal.ode;

/**
 * What an {@link AdaptiveIntegrator} is told about its task.
 *
 * @param magnitudes the sizes of the variables
 * @param accuracy the accuracy of Dormand–Prince
 * @param stiffAccuracy the accuracy of Runge–Kutta–Chebyshev
 * @param leastRadius a size that the largest eigenvalue is taken to have at least
 * @param firstStep the step to try first
 * @param longestStep the most that a step may be, lest it skip a pulse
 * @param slidingStep the step at which to go on, whatever the error, once the state is caught on a
 *     jump of the field; 0 if the field has none
 * @param horizon no step is above a hundredth of this or of the time so far
 * @param stepsPerAdvance the most steps from one look to the next
 */
public record StepControl(
    Magnitudes magnitudes,
    Accuracy accuracy,
    Accuracy stiffAccuracy,
    double leastRadius,
    double firstStep,
    double longestStep,
    double slidingStep,
    double horizon,
    int stepsPerAdvance) {}
