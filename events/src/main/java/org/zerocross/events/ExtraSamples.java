package org.zerocross.events;

/**
 * Adds samples where the last events suggest a feature that would leave no trace in the usual ones. An event function
 * that jumps, or is flat on one side, gives no warning of its next pulse or of a short hop.
 */
final class ExtraSamples {
    /** Bounds the extra samples after each event to about twice this. */
    private static final int SAMPLES_PER_GAP = 64;

    private double probe = Double.NaN;
    private double lastPulse = Double.NaN;
    private double spacing;
    private double duration;
    private boolean needed;

    boolean isNeeded() {
        return needed;
    }

    /** Has a piece of a step end at this time. */
    void probeAt(double t) {
        probe = t;
        needed = true;
    }

    /** Returns, once, whether {@code t} is the time of the probe. */
    boolean takeProbe(double t) {
        if (t != probe) {
            return false;
        }
        probe = Double.NaN;
        return true;
    }

    /** Expects the pulses after {@code t} to be like the last, from the gaps between its edges. Either may be NaN. */
    void expectPulses(double t, double gap, double gapBefore) {
        if (!(gap > 0)) {
            return;
        }
        double longer = gapBefore > gap ? gapBefore : gap;
        double shorter = gapBefore < gap ? gapBefore : gap;
        double wanted = Math.max(0.75 * shorter, longer / SAMPLES_PER_GAP);
        boolean finerInForce = Math.abs(t - lastPulse) < duration && 2 * spacing < wanted;
        if (!finerInForce) {
            lastPulse = t;
            spacing = wanted;
            duration = 2 * SAMPLES_PER_GAP * wanted;
            needed = true;
        }
    }

    /** Returns where a piece from {@code start} ends: at {@code planned}, or before. */
    double cut(double start, double planned) {
        double direction = Math.signum(planned - start);
        double end = planned;
        boolean pulsing = Math.abs(start - lastPulse) < duration;
        if (pulsing) {
            end = earlier(start, start + direction * spacing / ChebyshevFit.WIDEST_GAP, end);
        }
        boolean probing = direction * (probe - start) > 0;
        needed = pulsing || probing;
        return probing ? earlier(start, probe, end) : end;
    }

    private static double earlier(double start, double t, double end) {
        return t != start && Math.abs(t - start) < Math.abs(end - start) ? t : end;
    }
}
