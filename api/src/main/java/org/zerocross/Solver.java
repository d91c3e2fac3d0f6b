package org.zerocross;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One method at work on one problem. It stands at a time and state, and every run goes on from there.
 *
 * <p>Bad arguments throw {@link IllegalArgumentException} and change nothing. A failed run throws
 * {@link SimulationException} and leaves the solver at the last good point. A solver is not thread-safe. Only the
 * runtime implements this interface and the ones it returns, so they may gain methods.
 */
public interface Solver {
    /** Runs to {@code tfinal}, with a row for every accepted step. */
    Result simulate(double tfinal);

    /** Runs to {@code tfinal}, with rows at the ends of {@code ncp} equal intervals; 0 means at every step. */
    Result simulate(double tfinal, int ncp);

    /** Runs to {@code tfinal}, with rows at the given times. They are sorted, and ignored outside the span. */
    Result simulate(double tfinal, double[] times);

    /**
     * Runs to the last of the times, but only as far as the stream is consumed, with one row for each time that is
     * not behind the solver. The stream ends early if the model terminates. Any other run makes it unusable.
     */
    Stream<Row> stream(double... times);

    /**
     * Takes one accepted step, handling any event in it. Successive steps count as one run: for the statistics and
     * the event log, for {@code maxsteps}, and for {@code time_limit}, which counts the time spent in these calls.
     */
    Step step();

    /** As {@link #step()}, but tries the positive size {@code h} first. */
    Step step(double h);

    /**
     * Goes back to the start of the step just taken by {@link #step()}.
     *
     * @throws IllegalStateException if there is none, or if it ran a handler, which cannot be undone
     */
    void revert();

    /** Returns the size that the next step will try; before the first step, the initial step size. */
    double nextStepSize();

    /** Forgets the step size and the stepper's history, so that the next step starts afresh. */
    void resetStepSize();

    /** Returns the state at a time within the last step, or anywhere in a last run that kept dense output. */
    double[] interpolate(double t);

    /** Goes back to the problem's initial time, state and switches. Options and parameters stay. */
    void reset();

    /** Moves to the given time, state and switches; null keeps the switches as they are. */
    void reInit(double t0, double[] y0, boolean @Nullable [] sw0);

    /** The same for an {@link ImplicitProblem}, with a guess for the derivative in place of the problem's own. */
    void reInit(double t0, double[] y0, double[] yd0, boolean @Nullable [] sw0);

    /** Returns the time at which the solver stands. */
    double t();

    /** Returns a copy of the state at which the solver stands. */
    double[] y();

    /**
     * Returns a copy of the derivative at which the solver stands; before the first run, its guess.
     *
     * @throws IllegalStateException if the problem is explicit
     */
    double[] yd();

    /** Returns a copy of the current switches. */
    boolean[] sw();

    /** Sets an option by name, from a value of its type, any fitting number, or text. */
    void setOption(String name, Object value);

    /** Sets an option, with its type checked by the compiler. */
    default <T> void set(Option<T> option, T value) {
        setOption(option.name(), value);
    }

    /** Sets a tolerance to one value, or to one for each component. */
    default void set(Option<Tolerance> option, double... values) {
        setOption(option.name(), values);
    }

    /** Returns the current value of an option of this solver. */
    <T> T get(Option<T> option);

    /** Returns every option's current value by name, in a form that {@link #setOption} accepts. */
    Map<String, Object> getOptions();

    /** Returns, for the {@linkplain Capability#key() key} of every capability, whether this solver has it. */
    Map<String, Boolean> getSupports();

    /** Returns the statistics of the last run. */
    Statistics getStatistics();

    /** Returns the events of the last run. */
    List<EventInfo> getEventData();

    /**
     * Returns the result of the last {@code simulate} call, also if an exception cut it short.
     *
     * @throws IllegalStateException if there was none
     */
    Result getResult();

    /** Adds a listener to all later steps. */
    void addStepListener(StepListener listener);

    /** Adds a listener to the rows and events of all later runs. Single steps have events, but no rows. */
    void addRunListener(RunListener listener);

    /** Prints the statistics of the last run to standard output. */
    default void printStatistics() {
        printStatistics(System.out);
    }

    /** Prints the statistics of the last run, the same in every locale. */
    void printStatistics(PrintStream out);

    /** Prints the events of the last run to standard output. */
    default void printEventData() {
        printEventData(System.out);
    }

    /** Prints the events of the last run, one a line. */
    void printEventData(PrintStream out);
}
