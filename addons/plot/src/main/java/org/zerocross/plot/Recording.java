package org.zerocross.plot;

import java.io.IOException;
import java.nio.file.Path;
import org.zerocross.EventInfo;
import org.zerocross.RunListener;
import org.zerocross.Solver;
import org.zerocross.StepListener;

/**
 * A picture that is drawn while a solver runs. It keeps only what will show, so the run need store neither rows nor
 * events. Lines follow the interpolant between rows that lie in one step, and are straight between others.
 */
public final class Recording {
    private final Plot plot;
    private final Trace trace;

    Recording(Plot plot, Subject subject, Trace trace, Solver solver) {
        this.plot = plot;
        this.trace = trace;
        Follower follower = new Follower(subject, trace, solver);
        solver.addStepListener(follower);
        solver.addRunListener(follower);
    }

    /**
     * Replaces the file with the picture of what has run so far.
     *
     * @throws IllegalArgumentException if the file's name ends in neither {@code .png} nor {@code .svg}
     * @throws IOException if the file cannot be written, or if Java finds no font
     */
    public void save(Path file) throws IOException {
        plot.save(trace, file);
    }

    Trace trace() {
        return trace;
    }

    private static final class Follower implements RunListener, StepListener {
        private final Subject subject;
        private final Trace trace;
        private final Solver solver;
        private double lastTime = Double.NaN;
        private boolean[] lastSwitches = {};
        private boolean lastRowIsInThisStep;

        Follower(Subject subject, Trace trace, Solver solver) {
            this.subject = subject;
            this.trace = trace;
            this.solver = solver;
        }

        @Override
        public void beforeStep(double t, double[] y, double h) {
            lastRowIsInThisStep = t == lastTime;
        }

        @Override
        public void row(double t, double[] y, boolean[] sw) {
            trace.row(t, subject.valuesAt(t, y, sw), lastRowIsInThisStep ? this::between : null);
            lastTime = t;
            lastSwitches = sw.clone();
            lastRowIsInThisStep = true;
        }

        private double[] between(double t) {
            return subject.valuesAt(t, solver.interpolate(t), lastSwitches);
        }

        @Override
        public void event(EventInfo event) {
            trace.event(EventKinds.of(subject.problem, event));
        }
    }
}
