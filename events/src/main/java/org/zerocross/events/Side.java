package org.zerocross.events;

import org.zerocross.Crossing;

/** Which side of zero one event function is on, and whether a new value of it fires. */
final class Side {
    private final Crossing filter;
    private final boolean zeroIsBelow;

    /** 1 or -1; 0 while the function has yet to leave zero. */
    private int sign;
    /** Whether the last value was exactly zero, so that another zero is nothing new. */
    private boolean atZero;
    /** After a bounce or a refuted root, values within this distance of zero change nothing until one lies outside. */
    private double band;
    /** After a bounce off a surface where g jumps, no crossing counts until this time; otherwise NaN. */
    private double mutedUntil = Double.NaN;

    private double direction;

    Side(Crossing filter, boolean zeroIsBelow) {
        this.filter = filter;
        this.zeroIsBelow = zeroIsBelow;
    }

    /** Returns 1 or -1 if reaching {@code g} means rising or falling to or through zero, and otherwise 0. */
    int crossing(double g) {
        if (sign > 0 ? g < -band : sign < 0 && g > band) {
            return -sign;
        }
        return g == 0 && (zeroIsBelow ? sign > 0 : !atZero) ? -sign : 0;
    }

    /** Returns whether reaching {@code g} at time {@code t} ends the search: it fires, or is NaN. */
    boolean stops(double t, double g) {
        int crossing = crossing(g);
        return crossing == 0 ? Double.isNaN(g) : wanted(crossing) && !muted(t);
    }

    boolean wanted(int crossing) {
        return filter == Crossing.BOTH || (filter == Crossing.RISING) == (crossing > 0);
    }

    private boolean muted(double t) {
        return direction * (mutedUntil - t) > 0;
    }

    /** Moves on to a value without firing. */
    void follow(double g) {
        if (Math.abs(g) > band) {
            sign = g > 0 ? 1 : -1;
            band = 0;
            atZero = false;
        } else if (zeroIsBelow) {
            sign = -1;
        } else if (!atZero) {
            sign = 0;
            atZero = true;
        }
    }

    /** Forgets the past, except that a function still within its band stays as it is. */
    void read(double g) {
        atZero = band > 0;
        follow(g);
    }

    void forget(double g) {
        band = 0;
        mutedUntil = Double.NaN;
        read(g);
    }

    void putOnSurface(double width) {
        sign = 0;
        atZero = true;
        band = width;
    }

    /** Keeps the side until the function is farther from zero than this, on either side. */
    void holdWithin(double width) {
        atZero = true;
        band = width;
    }

    boolean isHeldOnOwnSide(double g) {
        return band > 0 && sign * g > 0;
    }

    /** Returns how far past zero the function must get to cross. */
    double heldWithin() {
        return sign == 0 ? 0 : band;
    }

    /** Takes an exact zero to lie just on one side, so that leaving it for the other is a crossing. */
    void lean(int towards) {
        sign = towards;
        band = 0;
    }

    void mute(double from, double until) {
        direction = Math.signum(until - from);
        mutedUntil = until;
    }

    /** Returns whether the function has left zero, and any band around it. */
    boolean isDecided() {
        return sign != 0 && band == 0;
    }

    int sign() {
        return sign;
    }

    boolean withinBand(double magnitude) {
        return magnitude <= band;
    }

    void copyFrom(Side other) {
        sign = other.sign;
        atZero = other.atZero;
        band = other.band;
        mutedUntil = other.mutedUntil;
        direction = other.direction;
    }
}
