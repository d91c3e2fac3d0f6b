package org.zerocross.sensitivity.passes;

import java.util.List;
import org.zerocross.sensitivity.jumps.LinearisedRun;
import org.zerocross.sensitivity.recording.Trajectory;

/** The walk that both passes take through a run: across its events, along its windows and past its rows. */
final class Sweep {
    /** A tangent or an adjoint on its way. */
    interface Load {
        /** Passes the transition before a segment, or with the index past the last segment, the end of the run. */
        void jump(int segment);

        /** Moves between two times of the window that the equation has entered. */
        void flow(double from, double to);

        void meet(int row);
    }

    private final LinearisedRun run;
    private final List<Trajectory.Row> rows;
    private final boolean reversed;
    private final int step;
    private int nextRow;

    private Sweep(LinearisedRun run, boolean reversed) {
        this.run = run;
        this.reversed = reversed;
        rows = run.model.trajectory.rows;
        step = reversed ? -1 : 1;
        nextRow = reversed ? rows.size() - 1 : 0;
    }

    static void carry(LinearisedRun run, boolean reversed, LinearEquation equation, List<? extends Load> loads) {
        Sweep sweep = new Sweep(run, reversed);
        int segments = run.model.trajectory.segments.size();
        for (int count = 0; count <= segments; count++) {
            int transition = reversed ? segments - count : count;
            loads.forEach(load -> load.jump(transition));
            if (count < segments) {
                sweep.cross(reversed ? transition - 1 : transition, equation, loads);
            }
        }
    }

    private void cross(int segment, LinearEquation equation, List<? extends Load> loads) {
        run.visit(segment, reversed, window -> {
            equation.enter(window);
            int firstRow = nextRow;
            for (Load load : loads) {
                nextRow = firstRow;
                follow(load, segment, reversed ? window.end : window.start, reversed ? window.start : window.end);
            }
        });
        for (; hasRowIn(segment); nextRow += step) {
            loads.forEach(load -> load.meet(nextRow));
        }
    }

    private void follow(Load load, int segment, double from, double to) {
        double t = from;
        for (;
                hasRowIn(segment)
                        && Math.signum(to - from) * (to - rows.get(nextRow).t()) >= 0;
                nextRow += step) {
            load.flow(t, rows.get(nextRow).t());
            t = rows.get(nextRow).t();
            load.meet(nextRow);
        }
        load.flow(t, to);
    }

    private boolean hasRowIn(int segment) {
        return nextRow >= 0 && nextRow < rows.size() && rows.get(nextRow).segment() == segment;
    }
}
