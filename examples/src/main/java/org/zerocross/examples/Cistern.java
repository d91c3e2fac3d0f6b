package org.zerocross.examples;

import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;

/**
 * Bounds: a tank with a leak and a steady draw is filled by a flow that comes and goes. It overflows, and runs dry, and
 * the rhs never sees a negative level. Run it with {@code --to 25}.
 */
public class Cistern extends ExplicitProblem {
    private final Parameter inflow = parameter("inflow", 1);
    private final Parameter draw = parameter("draw", 0.5);
    private final Parameter leak = parameter("leak", 0.5);
    private final Parameter rim = parameter("rim", 1);

    public Cistern() {
        super(new double[] {0.5}, 0);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = inflow.value() * (1 + Math.sin(t / 2)) - draw.value() - leak.value() * Math.sqrt(y[0]);
    }

    @Override
    public double lowerBound(int component) {
        return 0;
    }

    @Override
    public double upperBound(int component) {
        return rim.value();
    }

    @Override
    public String stateName(int component) {
        return "level";
    }
}
