package org.zerocross.solvers.stiff.defect;

/** Power circuits whose diodes and transistors are resistors with two values. */
enum Circuit {
    HALF_WAVE_INTO_COIL {
        @Override
        SwitchedSystem with(double ratio) {
            return onMains(
                    1,
                    (y, u, sw, yd) -> yd[0] = (PEAK * u - (10 + resistance(sw[0], ratio)) * y[0]) / 0.05,
                    1,
                    (y, u, sw, g) -> g[0] = y[0]);
        }
    },
    HALF_WAVE_INTO_CAPACITOR {
        @Override
        SwitchedSystem with(double ratio) {
            return onMains(
                    1,
                    (y, u, sw, yd) -> yd[0] = ((PEAK * u - y[0]) / resistance(sw[0], ratio) - y[0] / 100) / 1e-4,
                    1,
                    (y, u, sw, g) -> g[0] = PEAK * u - y[0]);
        }
    },
    HALF_WAVE_INTO_FILTER {
        @Override
        SwitchedSystem with(double ratio) {
            return onMains(
                    2,
                    (y, u, sw, yd) -> {
                        yd[0] = (PEAK * u - y[1] - (1 + resistance(sw[0], ratio)) * y[0]) / 5e-3;
                        yd[1] = (y[0] - y[1] / 50) / 470e-6;
                    },
                    1,
                    (y, u, sw, g) -> g[0] = y[0]);
        }
    },
    BRIDGE_INTO_CAPACITOR {
        @Override
        SwitchedSystem with(double ratio) {
            return onMains(
                    1,
                    (y, u, sw, yd) -> yd[0] = ((PEAK * u - y[0]) / resistance(sw[0], ratio)
                                    - (PEAK * u + y[0]) / resistance(sw[1], ratio)
                                    - y[0] / 10)
                            / 1e-3,
                    2,
                    (y, u, sw, g) -> {
                        g[0] = PEAK * u - y[0];
                        g[1] = -PEAK * u - y[0];
                    });
        }
    },
    /** The states are the current in the line's inductance and the voltage of the load. */
    BRIDGE_BEHIND_COIL {
        @Override
        SwitchedSystem with(double ratio) {
            SwitchedSystem.Affine pairVoltages = (y, u, sw, g) -> {
                double forward = 1 / resistance(sw[0], ratio);
                double backward = 1 / resistance(sw[1], ratio);
                g[0] = 2 * (y[0] - backward * y[1]) / (forward + backward);
                g[1] = 2 * (-y[0] - forward * y[1]) / (forward + backward);
            };
            return onMains(
                    2,
                    (y, u, sw, yd) -> {
                        pairVoltages.apply(y, u, sw, yd);
                        double charging = (yd[0] / resistance(sw[0], ratio) + yd[1] / resistance(sw[1], ratio)) / 2;
                        yd[0] = (PEAK * u - 0.5 * y[0] - y[1] - yd[0]) / 2e-3;
                        yd[1] = (charging - y[1] / 30) / 1e-3;
                    },
                    2,
                    pairVoltages);
        }
    },
    /** The load is so light that the coil's current stops in each period. */
    BUCK {
        @Override
        SwitchedSystem with(double ratio) {
            return converter(
                    (y, u, sw, yd) -> {
                        double transistor = 1 / resistance(sw[1], ratio);
                        double node = (12 * transistor - y[0]) / (transistor + 1 / resistance(sw[0], ratio));
                        yd[0] = (node - y[1]) / 20e-6;
                        yd[1] = (y[0] - y[1] / 20) / 10e-6;
                    },
                    (y, u, sw, g) -> g[0] = y[0] - 12 / resistance(sw[1], ratio));
        }
    },
    BOOST {
        @Override
        SwitchedSystem with(double ratio) {
            SwitchedSystem.Affine diodeVoltage = (y, u, sw, g) -> {
                double transistor = 1 / resistance(sw[1], ratio);
                g[0] = (y[0] - transistor * y[1]) / (transistor + 1 / resistance(sw[0], ratio));
            };
            return converter(
                    (y, u, sw, yd) -> {
                        diodeVoltage.apply(y, u, sw, yd);
                        yd[1] = (yd[0] / resistance(sw[0], ratio) - y[1] / 100) / 10e-6;
                        yd[0] = (12 - y[1] - yd[0]) / 20e-6;
                    },
                    diodeVoltage);
        }
    };

    private static final double PEAK = 325;
    private static final double ON = 1e-5;

    /** Returns the circuit in which what is off has this many times the resistance of what is on. */
    abstract SwitchedSystem with(double ratio);

    private static double resistance(boolean on, double ratio) {
        return on ? ON : ON * ratio;
    }

    private static SwitchedSystem onMains(
            int states, SwitchedSystem.Affine slope, int diodes, SwitchedSystem.Affine guards) {
        return new SwitchedSystem(
                states == 1 ? new double[1] : new double[] {1, 100},
                100 * Math.PI,
                slope,
                diodes,
                guards,
                SwitchedSystem.NO_CLOCK,
                0.2);
    }

    private static SwitchedSystem converter(SwitchedSystem.Affine slope, SwitchedSystem.Affine guard) {
        return new SwitchedSystem(new double[] {0, 5}, 1, slope, 1, guard, 1e-5, 3e-4);
    }
}
