package org.zerocross.cli.text;

/** An argument of the form FROM:TO. An end that is left out is infinite. */
public record Range(double from, double to) {
    /** Reads one; {@code what} names it in the refusal. */
    public static Range parse(String what, String text) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw new IllegalArgumentException(what + ": '" + text + "' is not of the form 0:10, 0: or :10");
        }
        double from = ends[0].isBlank() ? Double.NEGATIVE_INFINITY : Numbers.parse(what, ends[0]);
        double to = ends[1].isBlank() ? Double.POSITIVE_INFINITY : Numbers.parse(what, ends[1]);
        if (from >= to) {
            throw new IllegalArgumentException(what + ": in '" + text + "', the first end must be below the second");
        }
        return new Range(from, to);
    }
}
