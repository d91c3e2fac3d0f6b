package org.zerocross.events.surfaces;

import java.util.Arrays;

/**
 * The convex combination of the modes around some surfaces that keeps each g constant (Filippov). Each switch is on
 * for a share of the time, and independently of the others, so the field is a polynomial in the shares: a constant
 * term, a term for each switch, and a term for each set of switches that interact (Alexander and Seidman, 1998).
 */
final class FilippovBlend {
    /** Interactions take a call of the rhs for every combination of switches. More switches than this must add up. */
    static final int MOST_INTERACTING = 4;

    /** A share may pass 0 or 1 by this much, so that noise does not end a slide at the very limit of the force. */
    private static final double SLACK = 1e-9;

    private static final int MOST_ITERATIONS = 30;

    /** The event functions that slide. */
    final int[] events;
    /** All event functions at the point evaluated last. */
    final double[] g;

    private final Dynamics model;
    private final NormalSpeeds speeds;
    private final int[] switches;
    private final boolean interacting;
    private final double[][] terms;
    /** How fast each term changes each g. */
    private final double[][] rates;

    private final double[] shares;
    private final double[] correction;
    private final SmallSystem response;
    private final boolean[] corner;
    private double attraction;

    FilippovBlend(Dynamics model, NormalSpeeds speeds, Surfaces surfaces, int[] events, int dimension) {
        this.model = model;
        this.speeds = speeds;
        this.events = events;
        g = new double[surfaces.count()];
        switches = Arrays.stream(events).map(surfaces::switchOf).toArray();
        interacting = events.length <= MOST_INTERACTING;
        terms = new double[interacting ? 1 << events.length : 1 + events.length][dimension];
        rates = new double[terms.length][events.length];
        shares = new double[events.length];
        correction = new double[events.length];
        response = new SmallSystem(events.length);
        corner = new boolean[surfaces.switchCount];
    }

    private boolean involves(int term, int j) {
        return interacting ? (term >> j & 1) != 0 : term == j + 1;
    }

    /** Writes the blended slope. In {@code sw} the sliding switches are off. */
    void evaluate(double t, double[] y, boolean[] sw, double[] yd) {
        System.arraycopy(sw, 0, corner, 0, sw.length);
        for (int term = 0; term < terms.length; term++) {
            for (int j = 0; j < switches.length; j++) {
                corner[switches[j]] = involves(term, j);
            }
            model.rhs(t, y, corner, terms[term]);
        }
        for (int j = 0; j < switches.length; j++) {
            for (int term = 1; term < terms.length; term++) {
                if (involves(term, j)) {
                    add(terms[term], -1, terms[interacting ? term ^ (1 << j) : 0]);
                }
            }
        }
        model.events(t, y, sw, g);
        for (int term = 0; term < terms.length; term++) {
            speeds.along(t, y, sw, terms[term], events, rates[term]);
        }
        speeds.addInTime(t, y, sw, g, events, rates[0]);
        findShares();
        System.arraycopy(terms[0], 0, yd, 0, yd.length);
        for (int term = 1; term < terms.length; term++) {
            add(yd, weight(term, -1, true), terms[term]);
        }
    }

    private static void add(double[] sum, double factor, double[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    /**
     * Returns the product of a term's shares, but for one. A trial step reaches beyond the slide's end, where the
     * shares go on smoothly; {@code tamed} keeps them from a pole there.
     */
    private double weight(int term, int without, boolean tamed) {
        double product = 1;
        for (int j = 0; j < shares.length; j++) {
            if (j != without && involves(term, j)) {
                product *= tamed && Math.abs(shares[j] - 0.5) > 8 ? 0.5 + Math.copySign(8, shares[j]) : shares[j];
            }
        }
        return product;
    }

    /** Newton's method, which needs one iteration unless switches interact. */
    private void findShares() {
        boolean linear = terms.length == 1 + shares.length;
        if (shares.length == 1) {
            attraction = -model.direction() * rates[1][0];
            response.matrix[0][0] = attraction;
            shares[0] = attraction == 0 ? 0.5 : -rates[0][0] / rates[1][0];
            return;
        }
        Arrays.fill(shares, 0.5);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            linearise();
            attraction = response.factorise();
            if (attraction == 0) {
                return;
            }
            response.solve(correction);
            double change = 0;
            for (int j = 0; j < shares.length; j++) {
                shares[j] += correction[j];
                change += Math.abs(correction[j]);
            }
            if (linear || !(change > SLACK)) {
                return;
            }
        }
        attraction = 0;
    }

    /** Sets the speeds away from the surfaces, and how each share brings them down. */
    private void linearise() {
        Arrays.fill(correction, 0);
        for (double[] row : response.matrix) {
            Arrays.fill(row, 0);
        }
        for (int term = 0; term < terms.length; term++) {
            add(correction, model.direction() * weight(term, -1, false), rates[term]);
            for (int j = 0; j < shares.length; j++) {
                double weight = involves(term, j) ? model.direction() * weight(term, j, false) : 0;
                for (int row = 0; weight != 0 && row < shares.length; row++) {
                    response.matrix[row][j] -= weight * rates[term][row];
                }
            }
        }
    }

    /** Returns whether the switches have no hold on the surfaces, so that there are no shares. */
    boolean isSingular() {
        return attraction == 0;
    }

    /** Returns how hard the mode on one side, 1 or -1, pushes towards the j-th surface. It lets go at zero. */
    double push(int j, int side) {
        return attraction * ((side > 0 ? 1 - shares[j] : shares[j]) + SLACK);
    }

    /** Returns the place in {@link #events} of the surface that has been let go of most, or -1 if all are pushed. */
    int weakest() {
        int weakest = -1;
        double least = 0;
        for (int j = 0; j < events.length; j++) {
            double push = Math.min(push(j, -1), push(j, 1));
            if (push <= least) {
                weakest = j;
                least = push;
            }
        }
        return weakest;
    }

    /** Takes away the values {@code off} of the functions, by the moves that switching itself would make. */
    void moveOnto(double[] y, double[] off) {
        for (int j = 0; j < shares.length; j++) {
            correction[j] = model.direction() * off[events[j]];
        }
        response.solve(correction);
        for (int term = 1; term < terms.length; term++) {
            for (int j = 0; j < shares.length; j++) {
                if (involves(term, j)) {
                    add(y, correction[j] * weight(term, j, true), terms[term]);
                }
            }
        }
    }

    /** Returns whether the terms give the rhs in every mode, as far as the one with all switches on can tell. */
    boolean isComplete(double t, double[] y, double[] spare) {
        if (interacting) {
            return true;
        }
        for (int k : switches) {
            corner[k] = true;
        }
        model.rhs(t, y, corner, spare);
        for (int i = 0; i < y.length; i++) {
            double size = 0;
            for (double[] term : terms) {
                spare[i] -= term[i];
                size += Math.abs(term[i]);
            }
            if (Math.abs(spare[i]) > SLACK * size) {
                return false;
            }
        }
        return true;
    }
}
