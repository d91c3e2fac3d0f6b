package org.zerocross.cli.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import picocli.CommandLine.TypeConversionException;

/** Reads and writes numbers, the same in every locale and on every JDK. */
public final class Numbers {
    private Numbers() {}

    /** Reads a finite decimal number; {@code what} names it in the refusal. */
    public static double parse(String what, String text) {
        try {
            return convert(text);
        } catch (TypeConversionException e) {
            throw new IllegalArgumentException(what + ": " + e.getMessage(), e);
        }
    }

    /** Stands in for picocli's converter, which would accept NaN and 1d. */
    public static double convert(String text) {
        double number;
        try {
            number = new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            number = Double.NaN;
        }
        if (!Double.isFinite(number)) {
            throw new TypeConversionException("'" + text + "' is not a finite number such as 0.5 or 1e-8");
        }
        return number;
    }

    /** Returns the shortest text that reads back as the same double. */
    public static String exact(double number) {
        return NumberOutput.toString(number, true).replace('E', 'e');
    }

    /** Returns at most that many significant digits: 0.25, 1200, 1e-8. */
    public static String rounded(double number, int digits) {
        if (!Double.isFinite(number)) {
            return exact(number);
        }
        BigDecimal decimal =
                new BigDecimal(number).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent >= -2 && exponent < 6
                ? decimal.toPlainString()
                : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
