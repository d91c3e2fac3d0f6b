package org.zerocross.solvers.stiff;

import java.util.Optional;
import java.util.stream.IntStream;
import org.zerocross.Band;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;

/** The heat equation on a grid, started from its slowest mode. It counts its calls. */
public class Heat extends ExplicitProblem {
    public long rhsCalls;
    public long jacobianCalls;

    private final double coupling;
    private final Optional<Band> band;

    public Heat(int points, Optional<Band> band) {
        super(
                IntStream.range(0, points)
                        .mapToDouble(i -> Math.sin(Math.PI * (i + 1) / (points + 1)))
                        .toArray(),
                0);
        this.band = band;
        coupling = (points + 1.0) * (points + 1.0);
    }

    public static Heat banded(int points) {
        return new Heat(points, Optional.of(new Band(1, 1)));
    }

    public static Heat dense(int points) {
        return new Heat(points, Optional.empty());
    }

    public double[] exact(double t) {
        double rate = 4 * coupling * Math.pow(Math.sin(Math.PI / (2 * (getDimension() + 1))), 2);
        double[] y = getY0();
        for (int i = 0; i < y.length; i++) {
            y[i] *= Math.exp(-rate * t);
        }
        return y;
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        rhsCalls++;
        for (int i = 0; i < y.length; i++) {
            yd[i] = coupling * ((i > 0 ? y[i - 1] : 0) - 2 * y[i] + (i + 1 < y.length ? y[i + 1] : 0));
        }
    }

    @Override
    public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
        jacobianCalls++;
        for (int i = 0; i < y.length; i++) {
            jacobian.set(i, i, -2 * coupling);
            if (i > 0) {
                jacobian.set(i, i - 1, coupling);
                jacobian.set(i - 1, i, coupling);
            }
        }
        return true;
    }

    @Override
    public Optional<Band> band() {
        return band;
    }
}
