package org.zerocross.runtime.ensemble;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options;
import org.zerocross.Parameter;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.internal.Checks;
import org.zerocross.runtime.SolverInfo;

/** Runs one member on a problem and a solver of its own, so that nothing carries over from another. */
record MemberRunner(
        long size,
        long seed,
        Function<Member, ? extends Problem> problems,
        BiConsumer<Member, Solver> placement,
        SolverInfo method,
        Map<String, Object> options,
        Function<Solver, Result> simulation)
        implements LongFunction<MemberResult> {
    private static final double[] NO_VALUES = {};

    @Override
    public MemberResult apply(long index) {
        Member member = new Member(seed, Objects.checkIndex(index, size));
        Problem problem = null;
        double[] values = NO_VALUES;
        Solver solver = null;
        EventTally unstored = new EventTally();
        try {
            problem = Checks.present("A member's problem", problems.apply(member));
            values = valuesOf(problem.getParameters());
            solver = method.create(problem);
            options.forEach(solver::setOption);
            if (!solver.get(Options.STORE_EVENTS)) {
                solver.addRunListener(unstored);
            }
            placement.accept(member, solver);
            return new MemberResult(member, problem, values, simulation.apply(solver), unstored, null);
        } catch (OutOfMemoryError e) {
            // Which member meets it is chance, so it is not that member's failure.
            throw e;
        } catch (Throwable thrown) {
            return new MemberResult(member, problem, values, partialResult(solver), unstored, thrown);
        }
    }

    private static double[] valuesOf(List<Parameter> parameters) {
        double[] values = new double[parameters.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = parameters.get(i).value();
        }
        return values;
    }

    private static @Nullable Result partialResult(@Nullable Solver solver) {
        try {
            return solver == null ? null : solver.getResult();
        } catch (IllegalStateException neverBegan) {
            return null;
        }
    }
}
