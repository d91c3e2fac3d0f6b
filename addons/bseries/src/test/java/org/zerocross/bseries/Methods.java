package org.zerocross.bseries;

import java.util.Arrays;
import java.util.List;

/** Textbook methods. */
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

    private Methods() {}

    /** Rows are parted by semicolons, and entries by spaces. */
    static ButcherTableau tableau(String a, String b) {
        return ButcherTableau.of(Arrays.stream(a.split(";")).map(Methods::row).toList(), row(b));
    }

    static List<String> row(String entries) {
        return List.of(entries.strip().split(" "));
    }
}
