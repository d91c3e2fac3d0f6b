package org.zerocross.benchmarks;

import org.zerocross.ExplicitProblem;
import org.zerocross.Options;
import org.zerocross.Result;
import org.zerocross.Rhs;
import org.zerocross.Solver;

/** Stiff ODEs, and DAEs with a mass matrix. sundials.cpp has those up to {@link #PLANE_DAE}, under the same names. */
enum StiffWorkload {
    ROBERTSON("Robertson, 3", 1e5, 1e-4),
    HIRES("HIRES, 8", 321.8122, 1e-4),
    POLLUTION("Pollution, 20", 60, 1e-4),
    LINE("Brusselator, 500 banded", 10, 1),
    PLANE("Brusselator, 20,000 sparse", 10, 1),
    ROBERTSON_DAE("Robertson DAE, 3", 1e5, 1e-4),
    AMPLIFIER("Transistor amplifier, 8", 0.2, 1),
    SHORT_LINE_DAE("Brusselator DAE, 20", 10, 1),
    LINE_DAE("Brusselator DAE, 500 banded", 10, 1),
    PLANE_DAE("Brusselator DAE, 20,000 sparse", 3, 1),
    LINE_1E3("Brusselator, 1e3 banded", 10, 1),
    LINE_1E4("Brusselator, 1e4 banded", 10, 1);

    final String label;
    /** The ratio of atol to rtol. */
    final double atolShare;

    private final double end;

    StiffWorkload(String label, double end, double atolShare) {
        this.label = label;
        this.end = end;
        this.atolShare = atolShare;
    }

    boolean isSparse() {
        return this == PLANE || this == PLANE_DAE;
    }

    Result solve(String method, double rtol) {
        Solver solver = Library.zerocross(method, problem(), rtol);
        solver.set(Options.ATOL, atolShare * rtol);
        return solver.simulate(end, 1);
    }

    private ExplicitProblem problem() {
        return switch (this) {
            case ROBERTSON -> from(SmallStiffModels::robertson, 1, 0, 0);
            case HIRES -> from(SmallStiffModels::hires, 1, 0, 0, 0, 0, 0, 0, 0.0057);
            case POLLUTION ->
                from(
                        SmallStiffModels::pollution,
                        0,
                        0.2,
                        0,
                        0.04,
                        0,
                        0,
                        0.1,
                        0.3,
                        0.01,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0.007,
                        0,
                        0,
                        0);
            case LINE -> new Brusselators.Line(250, true);
            case PLANE -> new Brusselators.Plane(100);
            case ROBERTSON_DAE -> MassProblem.withAlgebraic(from(SmallStiffModels::robertsonConserved, 1, 0, 0), 3);
            case AMPLIFIER ->
                new MassProblem(
                        from(SmallStiffModels::amplifier, 0, 3, 3, 6, 3, 3, 6, 0),
                        SmallStiffModels.amplifierCapacitors());
            case SHORT_LINE_DAE -> MassProblem.withAlgebraic(new Brusselators.Line(10, false), 2);
            case LINE_DAE -> MassProblem.withAlgebraic(LINE.problem(), 2);
            case PLANE_DAE -> MassProblem.withAlgebraic(PLANE.problem(), 2);
            case LINE_1E3 -> new Brusselators.Line(500, true);
            case LINE_1E4 -> new Brusselators.Line(5000, true);
        };
    }

    private static ExplicitProblem from(Rhs rhs, double... y0) {
        return ExplicitProblem.of(rhs, y0, 0);
    }
}
