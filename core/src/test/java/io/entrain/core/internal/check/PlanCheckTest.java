package io.entrain.core.internal.check;

import static io.entrain.core.Verification.Outcome.PASSED;
import static io.entrain.core.Verification.Outcome.UNPROVED;
import static io.entrain.core.Verification.Subject.COST;
import static io.entrain.core.Verification.Subject.INTEGRITY;
import static io.entrain.core.Verification.Subject.OPTIMALITY;
import static io.entrain.core.Verification.Subject.STABILITY;
import static io.entrain.core.Verification.Subject.STRUCTURE;
import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Direction;
import io.entrain.core.Dynamics;
import io.entrain.core.Edit;
import io.entrain.core.EditCost;
import io.entrain.core.Guarantee;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.Rule;
import io.entrain.core.Spectrum;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.Status;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.build.StatedProblem;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.testing.Fixtures;
import io.entrain.core.testing.Models;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each false claim, alone in a plan that is otherwise true, is rejected for the right reason. */
class PlanCheckTest {
  // x' = x needs q > 1, so q̄ = 1.5 holds with P = 1 and τ = 1.
  private static final NodeModel GROWTH = Models.of("x", "x = x");
  private static final List<List<String>> PAIR = List.of(List.of("a", "b"));
  private static final DesignProblem SHARED =
      DesignProblem.of(Fixtures.network("a>p a>q b>p a>b r"), PAIR).withMinTotal(2);
  // Two pairs, each of which has μ = 2 by its own links once c no longer listens to p.
  private static final DesignProblem BALANCED =
      DesignProblem.of(
              Fixtures.network("a>b b>a c>d d>c c>p"),
              List.of(List.of("c", "d"), List.of("a", "b")))
          .withBalance(1.6);

  private static Evidence threshold(double qBar, double sigma) {
    StabilityCertificate proof =
        new StabilityCertificate(
            qBar, List.of(List.of(1.0)), 1, List.of(List.of(List.of(1.0))), Map.of());
    return new Evidence.Threshold(
        new Dynamics(GROWTH, sigma, OptionalDouble.empty(), Optional.of(proof)));
  }

  private static List<Edit> sharing(DesignProblem problem, String... successors) {
    double[] ones = new double[successors.length];
    Arrays.fill(ones, 1);
    return problem.share(
        0, Stream.of(successors).mapToInt(problem.network()::node).toArray(), ones);
  }

  /** Adds b -> q and removes a -> b, which is the optimum. */
  private static Forgery shared(Evidence... known) {
    return new Forgery(SHARED, DesignSolution.optimal(sharing(SHARED, "p", "q")), List.of(known));
  }

  /** Costs 4, where the bound is 2. */
  private static Forgery dear() {
    return new Forgery(SHARED, DesignSolution.feasible(sharing(SHARED, "p", "r"), 0), List.of());
  }

  private static Forgery kept(Spectrum spectrum, double sigma) {
    DesignProblem problem = SHARED.withInternal(InternalLinks.KEEP);
    return new Forgery(
        problem,
        DesignSolution.optimal(sharing(problem, "p", "q")),
        List.of(threshold(1.5, sigma)),
        new Evidence.KeptLinks(spectrum));
  }

  private static Forgery balanced(Edit... more) {
    List<Edit> edits = new ArrayList<>(List.of(more));
    edits.add(new Edit(new Link("c", "p"), 1, 0));
    return new Forgery(
        BALANCED, DesignSolution.feasible(edits, 0).withMu(1.9), List.of(threshold(1.5, 1)));
  }

  /** Costs 3, where the block bound is 1. */
  private static Forgery dearBalanced() {
    return balanced(new Edit(new Link("a", "p"), 0, 1), new Edit(new Link("b", "p"), 0, 1));
  }

  @Test
  void anEditMustFitTheNetworkAndTheProblem() {
    shared()
        .withEdit("p", "q", 0, 1)
        .assertRejected(STRUCTURE, "adds p -> q, by which no cluster node");
    shared().withEdit("a", "a", 0, 1).assertRejected(STRUCTURE, "self-loop");
    shared()
        .withEdit("a", "r", 1, 0)
        .assertRejected(STRUCTURE, "removes a -> r, which the network does not have");
    shared().withEdit("a", "p", 0, 1).assertRejected(STRUCTURE, "has already");
    shared()
        .withEdit("a", "p", 2, 1)
        .assertRejected(STRUCTURE, "lowers a -> p, whose weight is 1, not 2");
    shared()
        .withEdit("a", "p", 1, 2)
        .assertRejected(STRUCTURE, "raises a -> p, which its constraints rule out");
    shared().withEdit("a", "p", 1, 0.5).assertRejected(STRUCTURE, "weights do not count");
    shared().withEdit("b", "q", 0, 1).assertRejected(STRUCTURE, "adds b -> q twice");
    shared().withEdit("a", "z", 0, 1).assertRejected(STRUCTURE, "no node 'z'");
    shared()
        .with(
            plan ->
                plan.edits = new Claims.Edits(plan.edits.all(), List.of(), plan.edits.removed()))
        .assertRejected(STRUCTURE, "do not match");
    shared()
        .with(
            plan -> plan.edits = new Claims.Edits(plan.edits.all(), plan.edits.added(), List.of()))
        .assertRejected(STRUCTURE, "do not match");
  }

  @Test
  void theEditsMustLeaveWhatIsClaimed() {
    shared()
        .withEdit("b", "r", 0, 1)
        .assertRejected(STRUCTURE, "b receives 1 and a receives 0 from r");
    shared()
        .withEdit("b", "a", 0, 1)
        .assertRejected(STRUCTURE, "b -> a, a link inside the cluster");
    shared()
        .with(plan -> plan.successors = List.of("p", "p"))
        .assertRejected(STRUCTURE, "listed twice");
    shared()
        .with(plan -> plan.successors = List.of("p", "b"))
        .assertRejected(STRUCTURE, "inside a cluster");
    shared()
        .with(plan -> plan.successors = List.of("p", "r"))
        .assertRejected(STRUCTURE, "lacks a -> r");
    shared()
        .with(plan -> plan.successors = List.of("p"))
        .assertRejected(STRUCTURE, "one weight for each");
    shared()
        .with(plan -> plan.successors = List.of("p"))
        .with(plan -> plan.weights = List.of(1.0))
        .assertRejected(STRUCTURE, "q is not a successor");
    shared()
        .with(plan -> plan.weights = List.of(1.0, 2.0))
        .assertRejected(STRUCTURE, "the weight 1, not 2");
    shared().with(plan -> plan.total = 3).assertRejected(STRUCTURE, "a total of 2, not 3");
    shared()
        .with(plan -> plan.minTotal = 3)
        .assertRejected(STRUCTURE, "gets 2 successors, but must have 3");
    shared().with(plan -> plan.status = Status.INFEASIBLE).assertRejected(STRUCTURE, "infeasible");
    shared()
        .with(plan -> plan.clusterStatus = Status.INFEASIBLE)
        .assertRejected(STRUCTURE, "infeasible");
    balanced().withEdit("a", "c", 0, 1).assertRejected(STRUCTURE, "from the cluster c, d");
    balanced()
        .with(plan -> plan.successors = List.of("a"))
        .with(plan -> plan.weights = List.of(1.0))
        .assertRejected(STRUCTURE, "inside a cluster");
    balanced().with(plan -> plan.evidence = List.of()).assertRejected(STRUCTURE, "must reach 1.6");
  }

  @Test
  void aTotalMayFallShortByRoundingAlone() {
    DesignProblem weighted = SHARED.withWeights(true);
    Supplier<Forgery> plan =
        () ->
            new Forgery(
                weighted, DesignSolution.feasible(sharing(weighted, "p", "q"), 0), List.of());
    plan.get()
        .with(forged -> forged.minTotal = 2 + 1e-13)
        .assertValid(STRUCTURE, PASSED, "total is enough");
    plan.get()
        .with(forged -> forged.minTotal = 2 + 1e-11)
        .assertRejected(STRUCTURE, "a shared weight of 2");
  }

  @Test
  void theCostsMustBeThoseOfTheEdits() {
    shared().assertValid(COST, PASSED, "the edits cost 2");
    shared().with(plan -> plan.cost = 2 + 1e-11).assertRejected(COST, "the plan gives its cost");
    shared()
        .with(plan -> plan.clusterCost = 1)
        .assertRejected(COST, "cluster a, b gives its cost as 1");
  }

  @Test
  void aMultiplierMustGiveItsBoundAndAnOptimumMustMeetIt() {
    shared().assertValid(OPTIMALITY, PASSED, "k̄ = 2");
    shared()
        .with(plan -> plan.clusterEvidence = List.of())
        .assertValid(OPTIMALITY, PASSED, "k̄ = 2");
    shared()
        .with(plan -> plan.clusterBound = 1)
        .assertRejected(OPTIMALITY, "gives the lower bound 2, not 1");
    shared()
        .with(plan -> plan.clusterEvidence = List.of(new Evidence.Multiplier(3)))
        .assertRejected(OPTIMALITY, "λ = 3 gives the lower bound 1, not 2");
    dear().assertValid(OPTIMALITY, UNPROVED, "does not claim");
    dear().with(plan -> plan.clusterBound = 4).assertRejected(OPTIMALITY, "lower bound 2, not 4");
    dear()
        .with(plan -> plan.status = Status.OPTIMAL)
        .assertRejected(OPTIMALITY, "at cost 4, but its certificate proves only 2");
    dear()
        .with(plan -> plan.clusterStatus = Status.OPTIMAL)
        .assertRejected(OPTIMALITY, "proves only 2");
    dear()
        .with(plan -> plan.clusterEvidence = List.of())
        .with(plan -> plan.clusterBound = 5)
        .assertRejected(OPTIMALITY, "5 is above the cost 4");
  }

  @Test
  void underABudgetOfEditsAClaimWithoutAMultiplierRestsOnTheSolver() {
    DesignProblem budgeted = SHARED.withRules(List.of(Rule.maxEditsPerNode(3)));
    Supplier<Forgery> plan =
        () -> new Forgery(budgeted, DesignSolution.optimal(sharing(SHARED, "p", "r")), List.of());
    plan.get().assertValid(OPTIMALITY, UNPROVED, "rests on the solver");
    plan.get().assertValid(STRUCTURE, PASSED, "at most 3 edits");
    plan.get()
        .with(forged -> forged.clusterEvidence = List.of(new Evidence.Multiplier(2)))
        .with(forged -> forged.clusterBound = 2)
        .assertRejected(OPTIMALITY, "proves only 2");
  }

  @Test
  void underACostThatIsNotLinearAClaimRestsOnTheSolverToo() {
    EditCost charge = EditCost.nodeCharge(2);
    DesignProblem charged = SHARED.withCosts(List.of(EditCost.linear(LinkCosts.unit()), charge));
    Forgery plan =
        new Forgery(charged, DesignSolution.optimal(sharing(SHARED, "p", "r")), List.of());
    plan.assertValid(COST, PASSED, "the edits cost 8");
    plan.assertValid(OPTIMALITY, UNPROVED, "rests on the solver");
  }

  @Test
  void aCeilingOnSuccessorsIsProvedByANegativeMultiplier() {
    DesignProblem capped =
        DesignProblem.of(Fixtures.network("a>p b>p a>q b>q a>r b>r"), PAIR)
            .withRules(List.of(Rule.maxSuccessors(2)));
    Forgery best =
        new Forgery(capped, DesignSolution.feasible(sharing(capped, "p", "q"), 0), List.of());
    assertThat(best.clusterEvidence).containsExactly(new Evidence.Multiplier(-2));
    best.assertValid(OPTIMALITY, PASSED, "obeys the rules");
    new Forgery(capped, DesignSolution.optimal(sharing(capped, "p")), List.of())
        .assertRejected(OPTIMALITY, "at cost 4");
    new Forgery(capped, DesignSolution.feasible(List.of(), 0), List.of())
        .assertRejected(STRUCTURE, "at most 2");
  }

  @Test
  void aBalancedPlanStandsOnItsBlockBound() {
    balanced().assertValid(OPTIMALITY, PASSED, "μ ≥ 1.6");
    balanced()
        .with(plan -> plan.clusterBound = 0.5)
        .assertRejected(OPTIMALITY, "cluster c, d is 1, not 0.5");
    balanced()
        .with(plan -> plan.clusterStatus = Status.FEASIBLE)
        .assertRejected(OPTIMALITY, "a claim of its own");
    balanced()
        .with(plan -> plan.clusterEvidence = List.of(new Evidence.Multiplier(0)))
        .assertRejected(OPTIMALITY, "gives a λ");
    dearBalanced().assertValid(OPTIMALITY, UNPROVED, "is 1, and the plan does not claim");
    dearBalanced()
        .with(plan -> plan.lowerBound = 2)
        .assertValid(OPTIMALITY, UNPROVED, "less than 2 rests on the solver");
    dearBalanced().with(plan -> plan.lowerBound = 0.5).assertRejected(OPTIMALITY, "is 1, not 0.5");
    dearBalanced()
        .with(plan -> plan.lowerBound = 4)
        .assertRejected(OPTIMALITY, "4 is above the cost 3");
    DesignSolution boast = DesignSolution.optimal(dearBalanced().edits.all()).withMu(1.9);
    new Forgery(BALANCED, boast, List.of())
        .with(plan -> plan.lowerBound = 1)
        .assertRejected(OPTIMALITY, "proves only 1");
  }

  @Test
  void aGuaranteeIsJustTheOneThatFollows() {
    shared(threshold(1.5, 1)).assertValid(STABILITY, PASSED, "proved as worded");
    shared().assertValid(STABILITY, UNPROVED, "no threshold");
    shared(
            new Evidence.Threshold(
                new Dynamics(GROWTH, 1, OptionalDouble.empty(), Optional.empty())))
        .assertValid(STABILITY, UNPROVED, "no threshold");
    shared(
            new Evidence.Threshold(
                new Dynamics(GROWTH, 1, OptionalDouble.of(0.1), Optional.empty())))
        .assertValid(STABILITY, UNPROVED, "without proof");
    shared(threshold(1.5, 0.75)).assertValid(STABILITY, UNPROVED, "too few successors");
    shared(threshold(1.5, 0.75))
        .with(plan -> plan.guarantee = Guarantee.GLOBAL)
        .assertRejected(STABILITY, "2 successors give 'none'");
    shared(threshold(1.4, 1)).assertRejected(STABILITY, "certificate is wrong");
    balanced().assertValid(STABILITY, PASSED, "proved");
    balanced()
        .with(plan -> plan.guarantee = Guarantee.LOCAL)
        .assertRejected(STABILITY, "μ = 1.9 give 'global'");
    balanced()
        .with(plan -> plan.evidence = List.of(threshold(1.5, 1), new Evidence.BalancedMu(2.01)))
        .assertRejected(STABILITY, "μ = 2.01 is more");
  }

  @Test
  void keptLinksCountOnlyWhereTheyAreKeptAndProved() {
    // The one link a -> b has μ = 1, and the two successors do not suffice without it.
    Spectrum sound = new Spectrum(0.99, 0.99, true);
    kept(sound, 0.6).assertValid(STABILITY, PASSED, "proved");
    kept(new Spectrum(1.01, 0.99, true), 0.6)
        .assertRejected(STABILITY, "μ of the cluster a, b is wrong");
    kept(sound, 1)
        .with(plan -> plan.clusterEvidence = List.of())
        .assertRejected(STABILITY, "give 'none'");
    shared()
        .with(plan -> plan.clusterEvidence = List.of(new Evidence.KeptLinks(sound)))
        .assertRejected(STABILITY, "are removed");
    balanced()
        .with(plan -> plan.clusterEvidence = List.of(new Evidence.KeptLinks(sound)))
        .assertRejected(STABILITY, "one μ together");
  }

  @Test
  void linksInsideAClusterNeedACertificateWithSymmetricPh() {
    List<List<Double>> skew = List.of(List.of(2.0, 0.1), List.of(0.1, 1.0));
    List<List<Double>> jacobian = List.of(List.of(-1.0, 0.0), List.of(0.0, -1.0));
    // H is the identity but for y hearing x too.
    NodeModel model = Models.of("x,y,y:x", "x = -x", "y = -y");
    Evidence threshold =
        new Evidence.Threshold(
            new Dynamics(
                model,
                1,
                OptionalDouble.empty(),
                Optional.of(new StabilityCertificate(0, skew, 0.1, List.of(jacobian), Map.of()))));
    shared(threshold).assertValid(STABILITY, PASSED, "proved");
    shared(threshold, new Evidence.Unedited(true, 0.1, 2))
        .assertRejected(STABILITY, "not symmetric");
    balanced()
        .with(plan -> plan.evidence = List.of(threshold, new Evidence.BalancedMu(1.9)))
        .assertRejected(STABILITY, "does not cover kept internal links");
  }

  @Test
  void anInteractionThatDoesNotVanishNeedsTheInternalLinksBalanced() {
    NodeModel synapse = GROWTH.withInteraction(Map.of("x", "tanh(x_j)"));
    Evidence threshold =
        new Evidence.Threshold(new Dynamics(synapse, 1, OptionalDouble.empty(), Optional.empty()));
    shared(threshold).assertValid(STABILITY, UNPROVED, "no threshold");
    balanced()
        .with(plan -> plan.evidence = List.of(threshold, new Evidence.BalancedMu(1.9)))
        .assertRejected(STABILITY, "claims the guarantee");
    DesignProblem keeping = SHARED.withInternal(InternalLinks.KEEP);
    new Forgery(keeping, DesignSolution.optimal(sharing(keeping, "p", "q")), List.of(threshold))
        .assertRejected(STABILITY, "a receives 1 and b receives 0 from their own cluster");
  }

  @Test
  void noEditIsNeededOnlyIfAllThatInfluencesTheClusterSynchronizes() {
    // A triangle has μ = 3. The listener z has no influence.
    Network network = Fixtures.network("a>b b>a a>p p>a b>p p>b z>a y");
    DesignProblem problem = DesignProblem.of(network, PAIR);
    Function<Evidence, Forgery> plan =
        claim ->
            new Forgery(
                problem,
                DesignSolution.optimal(sharing(problem, "p")),
                List.of(threshold(1.5, 1), claim));
    plan.apply(new Evidence.Unedited(true, 2.9, 1)).assertValid(STABILITY, UNPROVED, "too few");
    plan.apply(Evidence.Unedited.UNPROVED).assertValid(STABILITY, UNPROVED, "too few");
    plan.apply(new Evidence.Unedited(true, 3.1, 1)).assertRejected(STABILITY, "μ = 3.1 is more");
    plan.apply(new Evidence.Unedited(true, 1.5, 1)).assertRejected(STABILITY, "no μ with σμ > q̄");
    plan.apply(new Evidence.Unedited(true, Double.NaN, 1))
        .assertRejected(STABILITY, "no μ with σμ > q̄");
    plan.apply(new Evidence.Unedited(true, 2.9, 0))
        .assertRejected(STABILITY, "1 other node can influence");
    shared(new Evidence.Unedited(true, 2.9, 2)).assertRejected(STABILITY, "no μ with σμ > q̄");
  }

  @Test
  void influenceRunsAlongLinksOfAnyWeightAboveZero() {
    Network chain =
        Network.builder(Direction.LISTENS)
            .link("a", "c", 1e-9)
            .link("c", "d", 1)
            .link("b", "e", 0)
            .link("f", "a", 1)
            .build();
    DesignProblem problem = DesignProblem.of(chain, PAIR);
    assertThat(
            Clusters.names(
                chain, UneditedCheck.upstream(new StatedProblem(problem.withWeights(true)))))
        .containsExactly("a", "b", "c", "d");
    assertThat(Clusters.names(chain, UneditedCheck.upstream(new StatedProblem(problem))))
        .containsExactly("a", "b", "c", "d", "e");
  }

  @Test
  void aChangedCertificateThatIsStillTrueFailsItsChecksum() {
    Supplier<Forgery> sealed =
        () -> shared(threshold(1.5, 1)).with(plan -> plan.checksum = plan.honest.checksum());
    sealed.get().assertValid(INTEGRITY, PASSED, "as they were issued");
    sealed
        .get()
        .with(plan -> plan.evidence = List.of(threshold(1.6, 1)))
        .assertRejected(INTEGRITY, "was changed");
  }

  @Test
  void aTotalIsRoundedDown() {
    // The doubles 0.1 and 0.2 add up to less than the double that their sum is rounded to.
    assertThat(Rewiring.sumRoundedDown(DoubleStream.of(0.1, 0.2))).isEqualTo(0.3);
    assertThat(Rewiring.sumRoundedDown(DoubleStream.of(1, 2))).isEqualTo(3);
  }
}
