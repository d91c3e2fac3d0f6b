package org.zerocross.bseries;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Objects;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable number: an exact fraction or, where it comes from rounded coefficients, a value kept to 96 decimal
 * places. Two are equal if they are of the same kind and value.
 */
public final class Coefficient {
    /** The binary places of a rounded value. */
    static final int PLACES = 320;

    static final Coefficient ZERO = of(0);
    static final Coefficient ONE = of(1);

    /** Refuses text such as 1e999999999, whose fraction would fill the memory. */
    private static final int MAX_EXPONENT = 10_000;

    private final @Nullable BigFraction fraction;
    private final BigInteger fixedPoint;

    private Coefficient(@Nullable BigFraction fraction, BigInteger fixedPoint) {
        this.fraction = fraction;
        this.fixedPoint = fixedPoint;
    }

    /**
     * Reads an integer, a decimal or a fraction {@code p/q}, exactly.
     *
     * @throws IllegalArgumentException if the text is none of these
     */
    public static Coefficient parse(String text) {
        String[] parts = text.split("/", 2);
        try {
            BigFraction numerator = decimal(parts[0]);
            return of(parts.length == 1 ? numerator : numerator.divide(decimal(parts[1])));
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException("Cannot read '" + text + "' as an integer, a decimal or p/q", e);
        }
    }

    private static BigFraction decimal(String text) {
        BigDecimal value = new BigDecimal(text.strip());
        if (Math.abs((long) value.scale()) > MAX_EXPONENT) {
            throw new NumberFormatException("The exponent is out of range");
        }
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() >= 0
                ? new BigFraction(value.unscaledValue(), power)
                : new BigFraction(value.unscaledValue().multiply(power));
    }

    static Coefficient of(long value) {
        return of(new BigFraction(value));
    }

    static Coefficient of(BigFraction value) {
        return new Coefficient(value, value.getNumerator().shiftLeft(PLACES).divide(value.getDenominator()));
    }

    static Coefficient reciprocal(BigInteger value) {
        return of(new BigFraction(BigInteger.ONE, value));
    }

    static Coefficient ofFixedPoint(BigInteger value) {
        return new Coefficient(null, value);
    }

    static Coefficient near(double value) {
        return ofFixedPoint(BigDecimal.valueOf(Math.scalb(value, PLACES)).toBigInteger());
    }

    /** Returns whether it is an exact fraction. */
    public boolean isExact() {
        return fraction != null;
    }

    /** Returns the numerator: in lowest terms if the number is exact, and otherwise over a power of two. */
    public BigInteger numerator() {
        return fraction == null ? fixedPoint : fraction.getNumerator();
    }

    /** Returns the positive denominator that goes with {@link #numerator}. */
    public BigInteger denominator() {
        return fraction == null ? BigInteger.ONE.shiftLeft(PLACES) : fraction.getDenominator();
    }

    /** Returns its first 96 decimal places, rounded to a double. */
    public double doubleValue() {
        int excess = Math.max(0, fixedPoint.bitLength() - Double.MAX_EXPONENT);
        return Math.scalb(fixedPoint.shiftRight(excess).doubleValue(), excess - PLACES);
    }

    /** Returns it as a decimal of at most this many significant digits, which must be at least 1. */
    public String toDecimal(int digits) {
        if (digits < 1) {
            throw new IllegalArgumentException("A decimal needs at least 1 digit, not " + digits);
        }
        BigDecimal decimal = new BigDecimal(numerator())
                .divide(new BigDecimal(denominator()), new MathContext(digits))
                .stripTrailingZeros();
        return decimal.scale() < 0 ? decimal.toPlainString() : decimal.toString();
    }

    BigInteger fixedPoint() {
        return fixedPoint;
    }

    Coefficient rounded() {
        return ofFixedPoint(fixedPoint);
    }

    int signum() {
        return numerator().signum();
    }

    double magnitude() {
        return Math.abs(doubleValue());
    }

    boolean isWithin(double tolerance) {
        return signum() == 0 || (tolerance > 0 && magnitude() <= tolerance);
    }

    Coefficient plus(Coefficient other) {
        return fraction != null && other.fraction != null
                ? of(fraction.add(other.fraction))
                : ofFixedPoint(fixedPoint.add(other.fixedPoint));
    }

    Coefficient minus(Coefficient other) {
        return fraction != null && other.fraction != null
                ? of(fraction.subtract(other.fraction))
                : ofFixedPoint(fixedPoint.subtract(other.fixedPoint));
    }

    Coefficient times(Coefficient other) {
        return fraction != null && other.fraction != null
                ? of(fraction.multiply(other.fraction))
                : ofFixedPoint(fixedPoint.multiply(other.fixedPoint).shiftRight(PLACES));
    }

    Coefficient over(Coefficient other) {
        return fraction != null && other.fraction != null
                ? of(fraction.divide(other.fraction))
                : ofFixedPoint(fixedPoint.shiftLeft(PLACES).divide(other.fixedPoint));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coefficient that
                && fixedPoint.equals(that.fixedPoint)
                && Objects.equals(fraction, that.fraction);
    }

    @Override
    public int hashCode() {
        return fixedPoint.hashCode();
    }

    /** Returns an integer or {@code p/q} if the number is exact, and otherwise a decimal of at most 17 digits. */
    @Override
    public String toString() {
        if (fraction == null) {
            return toDecimal(17);
        }
        return denominator().equals(BigInteger.ONE) ? numerator().toString() : numerator() + "/" + denominator();
    }
}
