package org.zerocross.solvers.stiff.defect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Solves a {@link SwitchedSystem} by matrix exponentials. The state is extended by cos, sin and 1, which makes each mode
 * x' = A x. It moves in strides of a power of 2, and finds each switching by bisection.
 */
final class ExactSolution {
    /** The shortest stride is so short that exp(A h) - I is A h to all digits. */
    private static final int HALVINGS = 130;

    /** Strides start this many halvings down after each switching, so as to see what a transient does to the guards. */
    private static final int FINEST = 60;

    /** Far more than the flickers of a guard that rounding leaves in doubt. */
    private static final int MOST_SWITCHINGS = 1_000_000;

    private final SwitchedSystem system;
    private final int n;
    private final double longestStride;
    private final Map<String, double[][][]> strides = new HashMap<>();
    private final boolean[] sw;
    private final List<Double> switchings = new ArrayList<>();
    private double[] x;
    private double t;
    private int ticks;

    ExactSolution(SwitchedSystem system) {
        this.system = system;
        n = system.y0().length;
        longestStride =
                Math.scalb(1.0, Math.getExponent(Math.min(2 * Math.PI / system.omega(), system.period()) / 500));
        sw = system.firstSwitches();
        x = Arrays.copyOf(system.y0(), n + 3);
        x[n] = 1;
        x[n + 2] = 1;
    }

    /** Returns the times so far at which a guard changed sign, other than by a jump. */
    List<Double> switchings() {
        return switchings;
    }

    /** Moves on to a time, and returns the state there. */
    double[] at(double time) {
        while (system.tick(ticks + 1) < time) {
            moveTo(system.tick(++ticks));
            sw[system.guardCount()] = ticks % 2 == 0;
            system.readGuards(t, x, sw);
        }
        moveTo(time);
        return Arrays.copyOf(x, n);
    }

    private void moveTo(double time) {
        double remaining = time - t;
        double[][][] mode = stridesOfMode();
        int level = FINEST;
        while (remaining >= Math.scalb(longestStride, -FINEST)) {
            while (Math.scalb(longestStride, -level) > remaining) {
                level++;
            }
            double[] next = stride(mode[level], x);
            if (switchedGuard(next) < 0) {
                remaining -= Math.scalb(longestStride, -level);
                x = next;
                level = Math.max(0, level - 1);
                continue;
            }
            while (++level <= FINEST) {
                double[] middle = stride(mode[level], x);
                if (switchedGuard(middle) < 0) {
                    remaining -= Math.scalb(longestStride, -level);
                    x = middle;
                } else {
                    next = middle;
                }
            }
            x = next;
            sw[switchedGuard(x)] ^= true;
            noteSwitching(time - remaining);
            mode = stridesOfMode();
            level = FINEST / 2;
        }
        t = time;
    }

    private void noteSwitching(double time) {
        switchings.add(time);
        if (switchings.size() > MOST_SWITCHINGS) {
            throw new IllegalStateException("The system chatters at t = " + time);
        }
    }

    private int switchedGuard(double[] state) {
        double[] g = new double[system.guardCount()];
        system.guards().apply(state, state[n], sw, g);
        for (int i = 0; i < g.length; i++) {
            if (sw[i] ? g[i] < 0 : g[i] > 0) {
                return i;
            }
        }
        return -1;
    }

    private static double[] stride(double[][] change, double[] from) {
        double[] to = new double[from.length];
        for (int i = 0; i < to.length; i++) {
            for (int j = 0; j < to.length; j++) {
                to[i] += change[i][j] * from[j];
            }
            to[i] += from[i];
        }
        return to;
    }

    /** Returns exp(A h) - I for each stride h. Squaring without the I keeps the digits of the slow modes. */
    private double[][][] stridesOfMode() {
        return strides.computeIfAbsent(Arrays.toString(sw), key -> {
            double[][][] changes = new double[HALVINGS + 1][n + 3][n + 3];
            double[][] a = matrix();
            for (int i = 0; i < n + 3; i++) {
                for (int j = 0; j < n + 3; j++) {
                    changes[HALVINGS][i][j] = a[i][j] * Math.scalb(longestStride, -HALVINGS);
                }
            }
            for (int level = HALVINGS; level > 0; level--) {
                double[][] half = changes[level];
                for (int i = 0; i < n + 3; i++) {
                    for (int j = 0; j < n + 3; j++) {
                        double sum = 2 * half[i][j];
                        for (int k = 0; k < n + 3; k++) {
                            sum += half[i][k] * half[k][j];
                        }
                        changes[level - 1][i][j] = sum;
                    }
                }
            }
            return changes;
        });
    }

    private double[][] matrix() {
        double[][] a = new double[n + 3][n + 3];
        double[] constant = new double[n];
        system.slope().apply(new double[n], 0, sw, constant);
        double[] column = new double[n];
        // A large probe keeps the constant term from costing digits.
        double probe = 0x1p100;
        for (int j = 0; j <= n; j++) {
            double[] unit = new double[n + 1];
            unit[j] = probe;
            system.slope().apply(unit, unit[n], sw, column);
            for (int i = 0; i < n; i++) {
                a[i][j] = (column[i] - constant[i]) / probe;
                a[i][n + 2] = constant[i];
            }
        }
        a[n][n + 1] = -system.omega();
        a[n + 1][n] = system.omega();
        return a;
    }
}
