package org.zerocross.events;

/** What {@link CrossingCheck} remembers of one event function, and how long the band after a refuted root lasts. */
final class Doubt {
    /** What rounding does near a root is over within this share of a step. Later, g may be that small in earnest. */
    private static final double SHORT_WHILE = 1e-3;

    /** A function that is nothing but rounding would be refuted again after each such while, so they grow by this. */
    private static final double PATIENCE_GROWTH = 8;

    /** The tangent is tried at few reaches, and between two it can go back by up to this many times the noise. */
    private static final double UNSEEN_DIP = 4;

    /** The measured rounding of one function varies by less than this factor. */
    private static final double RESCALED = 16;

    /** Whether the function has ever returned to zero without having left the rounding of its last root. */
    boolean cameStraightBack;
    /** How many roots in a row have lain at the edge of the band that a refuted one left. */
    int widenings;

    private double confirmedAt = Double.NaN;
    private double unseenDip;
    private double confirmedRounding;
    private double refutedAt;
    private double patience = SHORT_WHILE;

    /** Notes a root that the rhs confirmed, but only to within this noise. */
    void confirmed(double t, double noise, double rounding) {
        confirmedRounding = rounding;
        confirmedAt = t;
        unseenDip = UNSEEN_DIP * noise;
        patience = SHORT_WHILE;
    }

    /** Returns how far a function that has been no farther from zero than {@code peak} may yet go back after that root. */
    double unseenDip(double t, double peak, double rounding, double step) {
        if (!(peak <= unseenDip && Math.abs(t - confirmedAt) <= SHORT_WHILE * step)) {
            return 0;
        }
        // The new mode may give g a far smaller scale, as a diode that conducts does to its voltage.
        return RESCALED * rounding < confirmedRounding
                ? unseenDip * (RESCALED * rounding / confirmedRounding)
                : unseenDip;
    }

    void refuted(double t) {
        refutedAt = t;
    }

    /** Returns, once, whether the band has been there for long enough. */
    boolean expires(double t, double step) {
        boolean expires = Math.abs(t - refutedAt) > patience * step;
        patience *= expires ? PATIENCE_GROWTH : 1;
        return expires;
    }
}
