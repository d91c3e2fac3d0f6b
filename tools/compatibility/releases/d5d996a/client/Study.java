package client;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.zerocross.Band;
import org.zerocross.Crossing;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Jacobian;
import org.zerocross.Options;
import org.zerocross.Parameter;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.commonsmath.ZerocrossIntegrator;
import org.zerocross.runtime.SolverRegistry;
import org.zerocross.runtime.Solvers;
import org.zerocross.runtime.ensemble.Ensemble;
import org.zerocross.runtime.ensemble.Sweep;
import org.zerocross.sensitivity.Sensitivity;
import org.zerocross.testkit.Check;

/** A program written against the release. It stays as it is: if it fails, the library must change. */
public final class Study implements Function<Path, Map<String, double[]>> {
    private static final double GRAVITY = 9.81;
    private static final double FALL = Math.sqrt(2 * 2 / GRAVITY);

    private final Map<String, double[]> pairs = new LinkedHashMap<>();

    /** It falls from a height of 2, and a time event ends the run at t = 1. */
    public static final class Ball extends ExplicitProblem {
        private final Parameter restitution = parameter("restitution", 0.8);

        public Ball() {
            super(new double[] {2, 0}, 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = y[1];
            yd[1] = -GRAVITY;
        }

        @Override
        public boolean jacobian(double t, double[] y, boolean[] sw, Jacobian jacobian) {
            jacobian.set(0, 1, 1);
            return true;
        }

        @Override
        public Optional<Band> band() {
            return Optional.of(new Band(0, 1));
        }

        @Override
        public int stateEventCount() {
            return 1;
        }

        @Override
        public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
            g[0] = y[0];
        }

        @Override
        public Crossing crossing(int event) {
            return Crossing.FALLING;
        }

        @Override
        public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
            return t < 1 ? OptionalDouble.of(1) : OptionalDouble.empty();
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            if (event.isTimeEvent()) {
                state.terminate();
            } else {
                state.y()[1] *= -restitution.value();
            }
        }
    }

    private static double height(double restitution, double t) {
        return (t - FALL) * GRAVITY * (restitution * FALL - (t - FALL) / 2);
    }

    private void expect(String what, double computed, double closedForm) {
        pairs.put(what, new double[] {computed, closedForm});
    }

    @Override
    public Map<String, double[]> apply(Path plugin) {
        for (String name : List.of("Dopri5", "Vern7", "Radau5", "Auto")) {
            bounce(name, Solvers.create(name, new Ball()));
        }
        try (SolverRegistry registry = SolverRegistry.load(List.of(plugin))) {
            expect("refusals", registry.refused().size(), 0);
            for (String name : List.of("ReleasedTableau", "ReleasedStepper")) {
                bounce(name, registry.create(name, new Ball()));
                Check.all(registry.find(name).plugin()).forEach(Check::run);
            }
        }
        double sum = Ensemble.of(Sweep.of(Ball::new).vary("restitution", 0.7, 0.9), 3)
                .collect(member -> member.finalState()[0], Collectors.summingDouble(y -> y));
        expect("sweep", sum, height(0.7, 1) + height(0.9, 1));
        ExplicitProblem member =
                Ensemble.of(1, each -> new Ball(), 3).runner().apply(0).problem().orElseThrow();
        expect("parameter", member.getParameter("restitution").value(), 0.8);
        double slope = Sensitivity.of("Dopri5", new Ball()).forward(0.9).y(0, 0).by("restitution");
        expect("gradient", slope, (0.9 - FALL) * GRAVITY * FALL);
        expect("Commons Math", decay(), Math.exp(-1));
        return pairs;
    }

    private void bounce(String name, Solver solver) {
        if (solver.getOptions().containsKey("rtol")) {
            solver.set(Options.RTOL, 1e-8);
        }
        solver.setOption("dense_output", true);
        Result result = solver.simulate(3, 30);
        expect(name + ", impact", result.events().get(0).t(), FALL);
        expect(name + ", final height", result.finalState()[0], height(0.8, 1));
        expect(name + ", dense output", result.interpolate(0.75)[0], height(0.8, 0.75));
        expect(name + ", events", result.statistics().get("nstateevents"), 1);
    }

    private static double decay() {
        FirstOrderDifferentialEquations equations = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 1;
            }

            @Override
            public void computeDerivatives(double t, double[] y, double[] yd) {
                yd[0] = -y[0];
            }
        };
        double[] y = {1};
        new ZerocrossIntegrator("Dopri5", 1e-8, 100, 1e-10, 1e-10).integrate(equations, 0, y, 1, y);
        return y[0];
    }
}
