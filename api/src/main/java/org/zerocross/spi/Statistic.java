package org.zerocross.spi;

/**
 * A count that a plugin keeps.
 *
 * @param key the key for {@link org.zerocross.Statistics#get}
 * @param label its line in the printed report
 */
public record Statistic(String key, String label) {
    /** Jacobians formed. */
    public static final Statistic JACOBIANS = new Statistic("njacs", "Number of Jacobian evaluations");

    /** The part of {@code nfcns} spent on difference Jacobians. */
    public static final Statistic JACOBIAN_RHS_CALLS =
            new Statistic("nfcnjacs", "Number of function eval. due to Jacobian eval.");

    /** Matrices factorised. */
    public static final Statistic FACTORISATIONS = new Statistic("nlus", "Number of LU decompositions");

    /** Iterations on implicit equations. */
    public static final Statistic ITERATIONS = new Statistic("nniters", "Number of nonlinear iterations");

    /** Implicit equations that were not solved. */
    public static final Statistic CONVERGENCE_FAILURES =
            new Statistic("nnfails", "Number of nonlinear convergence failures");
}
