package org.zerocross.acceptance;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zerocross.testmodels.Model.FLIP;
import static org.zerocross.testmodels.Model.NOTHING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.EventInfo;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.SolverState;
import org.zerocross.Status;
import org.zerocross.testmodels.Model;
import org.zerocross.testmodels.Model.Formula;
import org.zerocross.testmodels.Run;

/** Nothing falls through a solid surface. */
class SolidSurfaceTest {
    private static final Formula HEIGHT = (t, y, sw) -> y[0];
    private static final Consumer<SolverState> REST = state -> {
        Arrays.fill(state.y(), 0);
        state.sw()[0] = true;
    };

    private static Consumer<SolverState> bounce(double restitution) {
        return state -> state.y()[1] *= -restitution;
    }

    private static Run outside(Run run, Formula g) {
        Result rows = run.result();
        for (int row = 0; row < rows.size(); row++) {
            assertThat(g.of(rows.t(row), rows.y(row), rows.sw(row)))
                    .as("g at t = %s", rows.t(row))
                    .isGreaterThanOrEqualTo(0);
        }
        return run;
    }

    @OnAccurateSolvers
    void aBallAtRestOnTheFloorGoesNowhere(NamedSolver solver) {
        for (double floor : new double[] {0, 1, -1e3, 1e7}) {
            Model.fall(floor, 0)
                    .solid((t, y, sw) -> y[0] - floor, bounce(0.8))
                    .run(solver, 1)
                    .to(0)
                    .ends(Status.EVENT_ACCUMULATION)
                    .at(0)
                    .withState(floor, 0)
                    .saying("'g0'");
        }
        Model.fall(0, 0)
                .solid(HEIGHT, bounce(0.8))
                .onAccumulation(REST)
                .run(solver, 1)
                .to(0)
                .completes()
                .withState(0, 0);
    }

    @OnAccurateSolvers
    void aBallThrownIntoTheFloorBouncesAtOnce(NamedSolver solver) {
        Model.fall(0, -4)
                .solid(HEIGHT, bounce(0.5))
                .run(solver, 0.5)
                .completes()
                .withEventsAt(0)
                .withState(0.75, 1);
    }

    @OnAccurateSolvers
    void bouncesEndWhereTheirSeriesDoesAndNoRowIsBelow(NamedSolver solver) {
        for (double floor : new double[] {0, 3}) {
            for (double e : new double[] {0, 1e-7, 0.3, 0.8, 0.99}) {
                Formula height = (t, y, sw) -> y[0] - floor;
                Run run = Model.fall(floor + 1, 0).solid(height, bounce(e)).run(solver, 300);
                outside(run, height)
                        .ends(Status.EVENT_ACCUMULATION)
                        .to(1e-5 / (1 - e))
                        .at((1 + e) / (1 - e));
            }
        }
    }

    @OnAccurateSolvers
    void theSizeOfTheModelDoesNotMatter(NamedSolver solver) {
        for (double size : new double[] {1e-15, 1e9}) {
            Run run = new Model()
                    .state(size, (t, y, sw) -> y[1])
                    .state(0, (t, y, sw) -> -2 * size)
                    .solid(HEIGHT, bounce(0.5))
                    .run(solver, 5);
            outside(run, HEIGHT).ends(Status.EVENT_ACCUMULATION).at(3);
        }
    }

    @OnAccurateSolvers
    void aDeadImpactThatFlipsASwitchRestsAfterOneCall(NamedSolver solver) {
        Run run = Model.fall(1, 0)
                .solid(HEIGHT, bounce(0).andThen(state -> state.sw()[1] ^= true))
                .onAccumulation(REST)
                .run(solver, 2);
        run.completes().withState(0, 0).withEventsAt(1, 1);
        assertThat(run.events()).extracting(EventInfo::isAccumulation).containsExactly(false, true);
    }

    @OnAccurateSolvers
    void aSurfaceWithNoSlopeHoldsToo(NamedSolver solver) {
        Formula cubed = (t, y, sw) -> y[0] * y[0] * y[0];
        outside(Model.fall(1, 0).solid(cubed, bounce(0)).run(solver, 2), cubed)
                .ends(Status.EVENT_ACCUMULATION)
                .at(1)
                .withState(0, 0);
        outside(Model.fall(1, 0).solid(cubed, bounce(0.5)).run(solver, 5), cubed)
                .ends(Status.EVENT_ACCUMULATION)
                .to(1e-4)
                .at(3);
    }

    @OnAccurateSolvers
    void newtonsCradlePassesItsImpactOnAtOneInstant(NamedSolver solver) {
        for (double width : new double[] {1, 0.1}) {
            Model cradle = new Model();
            for (int i = 0; i < 4; i++) {
                int ball = i;
                cradle.state(i == 0 ? -1 : i * width, (t, y, sw) -> y[4 + ball]);
            }
            for (int i = 0; i < 4; i++) {
                cradle.state(i == 0 ? 1 : 0, (t, y, sw) -> 0);
            }
            for (int i = 0; i < 3; i++) {
                int left = i;
                cradle.solid((t, y, sw) -> y[left + 1] - y[left] - width, state -> {
                    double speed = state.y()[4 + left];
                    state.y()[4 + left] = state.y()[5 + left];
                    state.y()[5 + left] = speed;
                });
            }
            Run run = cradle.run(solver, 3).completes().withEventsAt(1, 1, 1);
            run.withState(0, width, 2 * width, 3 * width + 2, 0, 0, 0, 1);
            assertThat(run.eventTimes()).containsOnly(run.eventTimes()[0]);
        }
    }

    @OnAccurateSolvers
    void itHoldsWhateverTheHandlerDoes(NamedSolver solver) {
        List<Consumer<SolverState>> faults = List.of(NOTHING, FLIP, state -> state.y()[0] = -1);
        for (Consumer<SolverState> handler : faults) {
            Run run = new Model()
                    .state(1, (t, y, sw) -> -1)
                    .solid(HEIGHT, handler)
                    .run(solver, 3);
            outside(run, HEIGHT)
                    .ends(Status.EVENT_ACCUMULATION)
                    .at(1)
                    .withState(0)
                    .saying("'g0'");
        }
        outside(
                        Model.fall(1, 0)
                                .solid(HEIGHT, bounce(0))
                                .onAccumulation(NOTHING)
                                .run(solver, 3),
                        HEIGHT)
                .ends(Status.EVENT_ACCUMULATION)
                .at(1)
                .saying("did not bring the model to rest");
    }

    @OnAccurateSolvers
    void aBodyRidesAShakingTableAndLiftsOff(NamedSolver solver) {
        Consumer<SolverState> onTable = state -> {
            state.y()[0] = 1.25 * sin(4 * state.t());
            state.y()[1] = 5 * cos(4 * state.t());
        };
        Formula gap = (t, y, sw) -> y[0] - 1.25 * sin(4 * t);
        for (Formula g : List.of(gap, (t, y, sw) -> sw[0] ? 1 : gap.of(t, y, sw))) {
            Run run = new Model()
                    .state(0, (t, y, sw) -> y[1])
                    .state(5, (t, y, sw) -> sw[0] ? -20 * sin(4 * t) : -10)
                    .solid(g, state -> state.y()[1] = 5 * cos(4 * state.t()))
                    .event((t, y, sw) -> sw[0] ? 10 - 20 * sin(4 * t) : 1, onTable.andThen(FLIP))
                    .onAccumulation(onTable.andThen(state -> state.sw()[0] = true))
                    .run(solver, PI / 24 + 0.5);
            double speed = 2.5 * sqrt(3);
            outside(run, g).completes().withState(0.625 + 0.5 * speed - 1.25, speed - 5);
        }
    }

    @OnAccurateSolvers
    void aRestingModeMayMoveAlongASlope(NamedSolver solver) {
        double slope = 0.3;
        double along = -10 * slope / (1 + slope * slope);
        Formula gap = (t, y, sw) -> y[1] - slope * y[0];
        Run run = new Model()
                .state(0, (t, y, sw) -> y[2])
                .state(0, (t, y, sw) -> y[3])
                .state(0, (t, y, sw) -> sw[0] ? along : 0)
                .state(0, (t, y, sw) -> sw[0] ? along * slope : -10)
                .solid(gap, NOTHING)
                .onAccumulation(FLIP)
                .runWithOutputs(
                        solver,
                        2,
                        IntStream.range(0, 200).mapToDouble(i -> i / 100.0).toArray());
        outside(run, gap)
                .completes()
                .withEventsAt(0, 0)
                .withState(2 * along, 2 * along * slope, 2 * along, 2 * along * slope);
    }

    @OnAccurateSolvers
    void aPushThatComesLaterIsFoundWhenItComes(NamedSolver solver) {
        Model pushed = new Model().state(0, (t, y, sw) -> y[1]).state(0, (t, y, sw) -> sw[0] ? -1 : 0);
        pushed.solid(HEIGHT, bounce(0.5))
                .at(0.5, FLIP)
                .run(solver, 1)
                .to(0)
                .ends(Status.EVENT_ACCUMULATION)
                .at(0.5);
        new Model()
                .state(0, (t, y, sw) -> -Math.max(0, t - 0.5))
                .solid(HEIGHT, NOTHING)
                .run(solver, 1)
                .to(1e-4)
                .ends(Status.EVENT_ACCUMULATION)
                .at(0.5);
    }

    @OnAccurateSolvers
    void aBallBouncesBackwardsInTime(NamedSolver solver) {
        Model.fall(1, 0)
                .solid(HEIGHT, bounce(1))
                .backward()
                .run(solver, -4)
                .completes()
                .withEventsAt(-1, -3)
                .withState(1, 0);
    }

    @OnEverySolver
    void everySolverKeepsTheBallAboveTheFloor(NamedSolver solver) {
        Run run =
                Model.fall(1, 0).solid(HEIGHT, bounce(0.5)).onAccumulation(REST).run(solver, 2, 4);
        outside(run, HEIGHT).completes().to(2e-3).withState(0, 0);
    }

    @Test
    void aStartInsideIsRefusedByName() {
        Solver solver = Model.fall(-0.1, 0).solid(HEIGHT, NOTHING).solver(NamedSolver.DOPRI5);
        assertThatThrownBy(() -> solver.simulate(1))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("starts inside the solid surface 'g0'");
    }

    /** Discs of radius 0.1 in a unit box, with four components each. */
    private static Model box(Random random, int discs, double restitution, double gravity, List<Formula> gaps) {
        Model box = new Model();
        for (int i = 0; i < discs; i++) {
            int at = 4 * i;
            box.state(0.17 + 0.3 * (i % 3) + 0.05 * random.nextDouble(), (t, y, sw) -> y[at + 2])
                    .state(0.17 + 0.3 * (i / 3) + 0.05 * random.nextDouble(), (t, y, sw) -> y[at + 3])
                    .state(random.nextGaussian(), (t, y, sw) -> 0)
                    .state(random.nextGaussian(), (t, y, sw) -> -gravity);
            for (int wall = 0; wall < 4; wall++) {
                int axis = at + wall / 2;
                gaps.add(wall % 2 == 0 ? (t, y, sw) -> y[axis] - 0.1 : (t, y, sw) -> 0.9 - y[axis]);
                box.solid(gaps.get(gaps.size() - 1), state -> state.y()[axis + 2] *= -restitution);
            }
            for (int j = 0; j < i; j++) {
                int other = 4 * j;
                gaps.add((t, y, sw) -> hypot(y[at] - y[other], y[at + 1] - y[other + 1]) - 0.2);
                box.solid(gaps.get(gaps.size() - 1), state -> collide(state.y(), at, other, restitution));
            }
        }
        return box;
    }

    private static void collide(double[] y, int a, int b, double restitution) {
        double[] normal = {y[a] - y[b], y[a + 1] - y[b + 1]};
        double closing = (y[a + 2] - y[b + 2]) * normal[0] + (y[a + 3] - y[b + 3]) * normal[1];
        double kick = 0.5 * (1 + restitution) * closing / (normal[0] * normal[0] + normal[1] * normal[1]);
        for (int axis = 0; axis < 2; axis++) {
            y[a + 2 + axis] -= kick * normal[axis];
            y[b + 2 + axis] += kick * normal[axis];
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Dopri5", "Dop853", "Radau5"})
    void randomDiscsInABoxNeverOverlapEscapeOrGainEnergy(NamedSolver solver) {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            double restitution = seed % 3 == 0 ? 1 : random.nextDouble();
            double gravity = seed % 2 * 9.81;
            List<Formula> gaps = new ArrayList<>();
            Run run = box(random, 2 + seed % 5, restitution, gravity, gaps).run(solver, 3);
            gaps.forEach(gap -> outside(run, gap));
            if (restitution == 1) {
                run.completes();
            }
            assertThat(run.result().status()).isIn(Status.COMPLETED, Status.EVENT_ACCUMULATION);
            double lowest = Double.POSITIVE_INFINITY;
            for (int row = 0; row < run.result().size(); row++) {
                double[] y = run.result().y(row);
                double energy = 0;
                for (int at = 0; at < y.length; at += 4) {
                    energy += gravity * y[at + 1] + 0.5 * (y[at + 2] * y[at + 2] + y[at + 3] * y[at + 3]);
                }
                assertThat(energy).as("energy with seed %d", seed).isLessThan(lowest + 1e-9);
                lowest = Math.min(lowest, energy);
            }
        }
    }
}
