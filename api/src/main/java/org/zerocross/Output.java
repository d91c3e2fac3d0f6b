package org.zerocross;

/** A named quantity that follows from the state. Results, tables and plots show it after the states. */
public final class Output implements Named {
    /** Computes the quantity. It must have no side effects. */
    @FunctionalInterface
    public interface Formula {
        /** Returns the value at one point. */
        double value(double t, double[] y, boolean[] sw);
    }

    private final String name;
    private final Formula formula;

    Output(String name, Formula formula) {
        this.name = name;
        this.formula = formula;
    }

    /** Returns the name that it was declared with. */
    @Override
    public String name() {
        return name;
    }

    /** Returns the value at one point, for the parameters and inputs as they are now. */
    public double value(double t, double[] y, boolean[] sw) {
        return formula.value(t, y, sw);
    }

    @Override
    public String toString() {
        return name;
    }
}
