package org.zerocross.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.Capability;
import org.zerocross.SimulationException;
import org.zerocross.Solver;
import org.zerocross.Status;
import org.zerocross.spi.Interpolant;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Run;

/** The runtime keeps its promises even if a plugin's stepper breaks its contract. */
class BrokenStepperTest {
    private record Plugin(Function<StepContext, Stepper> steppers) implements SolverPlugin {
        @Override
        public String name() {
            return "Homemade";
        }

        @Override
        public String description() {
            return "Euler's method, with a fault";
        }

        @Override
        public int order() {
            return 1;
        }

        @Override
        public Set<Capability> supports() {
            return Set.of(Capability.ADAPTIVE_STEPS);
        }

        @Override
        public Stepper createStepper(StepContext context) {
            return steppers.apply(context);
        }
    }

    /** A sound stepper for one component. Each test overrides a part of it. */
    private static class Euler implements Stepper {
        final double[] y = new double[1];
        final double[] slope = new double[1];
        final StepContext context;
        double t;

        Euler(StepContext context) {
            this.context = context;
        }

        @Override
        public void start(double t0, double[] y0) {
            t = t0;
            y[0] = y0[0];
        }

        @Override
        public Outcome attempt(double tEnd) {
            context.rhs(t, y, slope);
            y[0] += (tEnd - t) * slope[0];
            t = tEnd;
            return Outcome.ACCEPTED;
        }

        @Override
        public double[] state() {
            return y;
        }

        @Override
        public double stepSize() {
            return 0.125;
        }
    }

    private static Solver solver(Model model, Function<StepContext, Stepper> steppers) {
        return SolverInfo.of(new Plugin(steppers)).create(model.problem());
    }

    @Test
    void aSoundStepperWithoutAnInterpolantGetsEvents() {
        Model model = Model.ramp().event((t, y, sw) -> (y[0] - 0.3) * (y[0] - 0.31));
        Run.of(model, solver(model, Euler::new), null, 1).completes().withEventsAt(0.3, 0.31);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ACCEPTED")
    void oneThatRejectsEveryStepEndsTheRun(Stepper.Outcome outcome) {
        Solver solver = solver(Model.ramp(), context -> new Euler(context) {
            @Override
            public Outcome attempt(double tEnd) {
                return outcome;
            }
        });
        assertThatThrownBy(() -> solver.simulate(1)).isInstanceOf(SimulationException.class);
        assertThat(solver.t()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN})
    void adviceThatIsNoStepSizeEndsTheRun(double advice) {
        Solver solver = solver(Model.ramp(), context -> new Euler(context) {
            @Override
            public double stepSize() {
                return advice;
            }
        });
        assertThatThrownBy(() -> solver.simulate(1)).hasMessageContaining("step");
        assertThat(solver.y()).containsExactly(0);
    }

    @Test
    void anAcceptedNanIsNoSuccess() {
        Model model = new Model().state(0, (t, y, sw) -> t < 0.5 ? 1 : Double.NaN);
        Run.of(model, solver(model, Euler::new), null, 1)
                .ends(Status.NOT_FINITE)
                .at(0.5)
                .withState(0.5);
    }

    @Test
    void aStateOfTheWrongLengthIsBlamedOnThePlugin() {
        Solver solver = solver(Model.ramp(), context -> new Euler(context) {
            @Override
            public double[] state() {
                return new double[0];
            }
        });
        assertThatThrownBy(() -> solver.simulate(1)).hasMessageContaining("Homemade");
    }

    @Test
    void anInterpolantThatMissesTheStepsEndHidesNoCrossing() {
        Model model = Model.ramp().event((t, y, sw) -> y[0] - 0.3, Model.STOP);
        Solver solver = solver(model, context -> new Euler(context) {
            @Override
            public Interpolant interpolant() {
                return new Interpolant() {
                    @Override
                    public void evaluate(double time, double[] out) {
                        out[0] = y[0] - 0.125;
                    }

                    @Override
                    public int degree() {
                        return 1;
                    }
                };
            }
        });
        assertThat(solver.simulate(1).finalTime()).isCloseTo(0.3, within(0.125));
    }
}
