package org.zerocross.testkit;

import java.util.OptionalDouble;
import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Result;
import org.zerocross.SolverState;

/** Runs each kind of event in both directions, with handlers that make a stale slope or history show. */
final class EventChecks {
    private EventChecks() {}

    /** The solution is |cos t|. */
    static String state(Subject subject) {
        for (int direction : Subject.DIRECTIONS) {
            String way = Subject.nameOf(direction);
            Result result = subject.fine(new SpringAgainstWall(), direction).simulate(6.0 * direction);
            requireEvents(way, result, 2);
            for (int i = 0; i < 2; i++) {
                double impact = direction * (i + 0.5) * Math.PI;
                Expect.near(way + ", impact " + i, result.events().get(i).t(), impact, subject.accuracy());
            }
            Expect.near(way + ", the final state", result.finalState()[0], Math.cos(6), subject.accuracy());
        }
        return "";
    }

    /** It grows for 0.7, decays for 0.8 and grows for 0.5. */
    static String time(Subject subject) {
        for (int direction : Subject.DIRECTIONS) {
            String way = Subject.nameOf(direction);
            Result result = subject.fine(new Timetable(direction), direction).simulate(2.0 * direction);
            requireEvents(way, result, 2);
            Expect.near(way + ", the second event", result.events().get(1).t(), 1.5 * direction, 0);
            Expect.near(way + ", the final state", result.finalState()[0], Math.exp(0.4), subject.accuracy());
        }
        return "";
    }

    /** The equation is linear, so the halvings commute with it, whenever they come. */
    static String step(Subject subject) {
        for (int direction : Subject.DIRECTIONS) {
            String way = Subject.nameOf(direction);
            Result result = subject.fine(new Rescaled(direction), direction).simulate(3.0 * direction);
            Expect.that(!result.events().isEmpty(), way + ", no step event fired");
            double unscaled = Math.scalb(result.finalState()[0], result.events().size());
            Expect.near(way + ", the final state over e^3", unscaled / Math.exp(3), 1, subject.accuracy());
        }
        return "";
    }

    private static void requireEvents(String way, Result result, int expected) {
        int count = result.events().size();
        Expect.that(count == expected, way + ", there were " + count + " events, not " + expected);
    }

    private static final class SpringAgainstWall extends ExplicitProblem {
        SpringAgainstWall() {
            super(new double[] {1, 0}, 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = y[1];
            yd[1] = -y[0];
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
        public void handleEvent(SolverState state, EventInfo event) {
            state.y()[1] *= -1;
        }
    }

    private static final class Timetable extends ExplicitProblem {
        private final int direction;

        Timetable(int direction) {
            super(new double[] {1}, 0, new boolean[] {true});
            this.direction = direction;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = (sw[0] ? direction : -direction) * y[0];
        }

        @Override
        public OptionalDouble timeEvents(double t, double[] y, boolean[] sw) {
            double elapsed = Math.abs(t);
            return elapsed >= 1.5 ? OptionalDouble.empty() : OptionalDouble.of(direction * (elapsed < 0.7 ? 0.7 : 1.5));
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.sw()[0] = !state.sw()[0];
        }
    }

    private static final class Rescaled extends ExplicitProblem {
        private final int direction;

        Rescaled(int direction) {
            super(new double[] {1}, 0);
            this.direction = direction;
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = direction * y[0];
        }

        @Override
        public boolean stepEvents(SolverState state) {
            return state.y()[0] > 2;
        }

        @Override
        public void handleEvent(SolverState state, EventInfo event) {
            state.y()[0] /= 2;
        }
    }
}
