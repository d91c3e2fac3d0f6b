package org.zerocross.sensitivity.passes;

/** A problem's own product with its derivatives: {@code jacobianTimes} forwards, {@code timesJacobian} backwards. */
@FunctionalInterface
public interface ExactProduct {
    public void apply(double t, double[] y, boolean[] sw, double[] first, double[] second, double[] third);
}
