package org.zerocross.bseries;

import java.util.Arrays;
import java.util.List;
import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;
import org.zerocross.runtime.Solvers;

/** Textbook methods, and those of the built-in solvers. */
final class Methods {
    static final ButcherTableau EULER = tableau("0", "1");
    static final ButcherTableau IMPLICIT_EULER = tableau("1", "1");
    static final ButcherTableau MIDPOINT = tableau("0; 1/2", "0 1");
    static final ButcherTableau HEUN = tableau("0; 1", "1/2 1/2");
    static final ButcherTableau TRAPEZOIDAL = tableau("0; 1/2 1/2", "1/2 1/2");
    static final ButcherTableau IMPLICIT_MIDPOINT = tableau("1/2", "1");
    static final ButcherTableau RK4 = tableau("0; 1/2; 0 1/2; 0 0 1", "1/6 1/3 1/3 1/6");
    static final ButcherTableau LOBATTO_IIIA = tableau("0; 5/24 1/3 -1/24; 1/6 2/3 1/6", "1/6 2/3 1/6");
    static final ButcherTableau LOBATTO_IIIB = tableau("1/6 -1/6; 1/6 1/3; 1/6 5/6", "1/6 2/3 1/6");

    /** Two-stage Gauss, whose 1/4 -+ sqrt(3)/6 are given to 16 digits. */
    static final ButcherTableau GAUSS = tableau("1/4 -0.03867513459481288; 0.5386751345948129 1/4", "1/2 1/2");

    /** Three-stage Radau IIA: collocation at (4 -+ sqrt(6)) / 10 and 1. */
    static final ButcherTableau RADAU_IIA = tableau(
            "0.196815477223660426 -0.065535425850198388 0.023770974348220152;"
                    + " 0.394424314739087277 0.292073411665228463 -0.041548752125997930;"
                    + " 0.376403062700467275 0.512485826188421614 0.111111111111111111",
            "0.376403062700467275 0.512485826188421614 0.111111111111111111");

    private Methods() {}

    static Tableau builtIn(String solver) {
        return ((RungeKuttaPlugin) Solvers.registry().find(solver).plugin()).tableau();
    }

    /** Rows are parted by semicolons, and entries by spaces. */
    static ButcherTableau tableau(String a, String b) {
        return ButcherTableau.of(Arrays.stream(a.split(";")).map(Methods::row).toList(), row(b));
    }

    static List<String> row(String entries) {
        return List.of(entries.strip().split(" "));
    }
}
