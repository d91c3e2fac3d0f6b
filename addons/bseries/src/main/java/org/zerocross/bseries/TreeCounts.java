package org.zerocross.bseries;

import java.math.BigInteger;

/** Counts trees by recurrence (OEIS A000081, and Otter's theorem for free trees). */
final class TreeCounts {
    private static final int MAX_ORDER = 100;
    private static final BigInteger[] ROOTED = countRooted();

    private TreeCounts() {}

    static BigInteger rooted(int order) {
        requireCountable(order);
        return ROOTED[order];
    }

    static BigInteger free(int order) {
        return nonSuperfluous(order).add(twinPairs(order));
    }

    static BigInteger nonSuperfluous(int order) {
        return rooted(order).subtract(pairs(order));
    }

    static BigInteger pairs(int order) {
        requireCountable(order);
        BigInteger twice = twinPairs(order);
        for (int first = 1; first < order; first++) {
            twice = twice.add(ROOTED[first].multiply(ROOTED[order - first]));
        }
        return twice.shiftRight(1);
    }

    static void requireCountable(int order) {
        if (order < 1 || order > MAX_ORDER) {
            throw new IllegalArgumentException("Trees can be counted for orders 1 to " + MAX_ORDER + ", not " + order);
        }
    }

    private static BigInteger twinPairs(int order) {
        return order % 2 == 0 ? ROOTED[order / 2] : BigInteger.ZERO;
    }

    private static BigInteger[] countRooted() {
        BigInteger[] counts = new BigInteger[MAX_ORDER + 1];
        counts[1] = BigInteger.ONE;
        for (int n = 1; n < MAX_ORDER; n++) {
            BigInteger sum = BigInteger.ZERO;
            for (int divisor = 1; divisor <= n; divisor++) {
                BigInteger weight = counts[divisor].multiply(BigInteger.valueOf(divisor));
                for (int k = divisor; k <= n; k += divisor) {
                    sum = sum.add(weight.multiply(counts[n - k + 1]));
                }
            }
            counts[n + 1] = sum.divide(BigInteger.valueOf(n));
        }
        return counts;
    }
}
