package org.zerocross.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zerocross.runtime.TableauSolver.DOPRI5;
import static org.zerocross.testmodels.Model.NOTHING;
import static org.zerocross.testmodels.Run.event;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.SolverState;
import org.zerocross.testmodels.Model;

/** Promise 8: each time event is hit exactly and fires once. */
class TimeEventTest {
    @Test
    void aStateEventCanScheduleATimeEvent() {
        ExplicitProblem fuse = new ExplicitProblem(new double[] {0}, 0) {
            private OptionalDouble due = OptionalDouble.empty();

            @Override
            public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
                yd[0] = 1;
            }

            @Override
            public int stateEventCount() {
                return 1;
            }

            @Override
            public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
                g[0] = y[0] - 1;
            }

            @Override
            public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
                return due;
            }

            @Override
            public void handleEvent(SolverState state, EventInfo event) {
                due = event.isTimeEvent() ? OptionalDouble.empty() : OptionalDouble.of(state.t() + 0.25);
            }
        };
        var events = DOPRI5.create(fuse).simulate(3).events();
        assertThat(events).extracting(EventInfo::isTimeEvent).containsExactly(false, true);
        assertThat(events.get(1).t()).isEqualTo(events.get(0).t() + 0.25);
    }

    @Test
    void aTimeInThePastIsAnError() {
        assertThatThrownBy(() -> Model.ramp().at(1, NOTHING).at(0.5, NOTHING).run(DOPRI5, 2))
                .hasMessageContainingAll("timeEvents", "0.5", "past");
    }

    @Test
    void aTimeThatAlreadyFiredIsAnError() {
        assertThatThrownBy(() -> Model.ramp().at(1, NOTHING).at(1, NOTHING).run(DOPRI5, 2))
                .hasMessageContainingAll("timeEvents", "already");
    }

    @Test
    void aTimeThatIsNotANumberIsAnError() {
        assertThatThrownBy(() ->
                        Model.ramp().at(Double.NaN, NOTHING).solver(DOPRI5).simulate(2))
                .hasMessageContainingAll("timeEvents", "NaN");
    }
}
