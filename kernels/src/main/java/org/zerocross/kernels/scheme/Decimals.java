package org.zerocross.kernels.scheme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Arithmetic on a tableau's text, precise enough that the one rounding to double is the only one that shows. */
public final class Decimals {
    /** Interpolants cancel up to 5 digits, and a double needs 17. */
    private static final MathContext PRECISION = MathContext.DECIMAL128;

    private Decimals() {}

    static BigDecimal parse(String text) {
        String[] parts = text.split("/", 2);
        try {
            BigDecimal numerator = new BigDecimal(parts[0].strip(), PRECISION);
            return parts.length == 1 ? numerator : numerator.divide(new BigDecimal(parts[1].strip()), PRECISION);
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException("'" + text + "' is not an integer, a decimal or a fraction p/q", e);
        }
    }

    static BigDecimal[] parse(List<String> row) {
        BigDecimal[] values = new BigDecimal[row.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = parse(row.get(i));
        }
        return values;
    }

    public static double sum(List<String> row) {
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal value : parse(row)) {
            sum = sum.add(value);
        }
        return sum.doubleValue();
    }

    static double[] round(List<String> row) {
        return difference(row, List.of());
    }

    /** Subtracts entry by entry, taking what a shorter row lacks as zero. */
    static double[] difference(List<String> first, List<String> second) {
        double[] values = new double[Math.max(first.size(), second.size())];
        for (int i = 0; i < values.length; i++) {
            values[i] = entry(first, i).subtract(entry(second, i)).doubleValue();
        }
        return values;
    }

    public static BigDecimal entry(List<String> row, int index) {
        return index < row.size() ? parse(row.get(index)) : BigDecimal.ZERO;
    }
}
