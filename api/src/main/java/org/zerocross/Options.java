package org.zerocross;

import java.util.List;
import java.util.Optional;
import org.zerocross.internal.StandardNorm;
import org.zerocross.internal.Values;

/** The options that solvers share. A solver refuses those that it does not use, and may have other defaults. */
public final class Options {
    /** How much is printed. Each level includes the ones before it. Assimulo's 50 to 10 are accepted for them. */
    public enum Verbosity {
        /** Nothing. */
        QUIET,
        /** Warnings, on standard error. */
        WHISPER,
        /** The statistics after each run. */
        NORMAL,
        /** Each event. */
        LOUD,
        /** Each step. */
        SCREAM
    }

    /** The rule that finds state events. */
    public enum EventDetection {
        /** Searches the whole of every step. */
        ROBUST,
        /** Compares g &gt; 0 at the ends of steps. */
        ASSIMULO
    }

    /** The rule that chooses the next step size. */
    public enum Controller {
        /** Hairer's, stabilised by {@code beta}. */
        HAIRER,
        /** Soederlind's digital filter, with b = 4. */
        H211B,
        /** Soederlind's PI 4.2. */
        PI42,
        /** The last error alone. */
        ELEMENTARY
    }

    /** What to do when an explicit solver finds the problem stiff. */
    public enum OnStiffness {
        /** Print a warning, once in a run. */
        WARN,
        /** End the run with {@link Status#STIFF}. */
        FAIL,
        /** Go on. */
        IGNORE
    }

    /** Relative tolerance. */
    public static final Option<Tolerance> RTOL = tolerance("rtol", "Relative tolerance of the local error.");

    /** Absolute tolerance. */
    public static final Option<Tolerance> ATOL = tolerance("atol", "Absolute tolerance of the local error.");

    /** First step size. */
    public static final Option<Double> INITH = size(
            "inith",
            "First step size, at the start and after each event. With 0 it is estimated, and after an event guided by the size before.");

    /** Largest step size. */
    public static final Option<Double> MAXH = limit("maxh", "Largest step size.");

    /** Smallest step size. */
    public static final Option<Double> MINH =
            size("minh", "Smallest step size, except to land on a given time. A run that needs less fails.");

    /** Unit roundoff. */
    public static final Option<Double> UROUND = Option.number(
            "uround",
            2.3e-16,
            "above 1e-35 and below 1",
            u -> u > 1e-35 && u < 1,
            "Unit roundoff. A run fails if it needs a step below 10 uround times the magnitude of t.");

    /** Fixed step size. */
    public static final Option<Double> H =
            size("h", "Fixed step size, without error control. With 0 an adaptive solver chooses its steps.");

    /** Steps on a grid of one's own. */
    public static final Option<Optional<GridConstructor>> GRID_CONSTRUCTOR = Option.of(
            "grid_constructor",
            "function or times",
            Optional.empty(),
            "a GridConstructor, the grid's times, or none",
            "Steps on this grid, without error control, in place of h.",
            Values::grid);

    /** Evaluation just inside each step. */
    public static final Option<Boolean> PERTURB = Option.flag(
            "perturb", false, "With fixed steps, evaluates the rhs one float inside the step in place of at its ends.");

    /** Times that end a step. */
    public static final Option<List<Double>> STEP_T = times("step_t", "Times at which a step must end.");

    /** Times at which the right-hand side jumps. */
    public static final Option<List<Double>> JUMP_T =
            times("jump_t", "Times at which the rhs jumps. A step ends there, and each side sees its own rhs.");

    /** Step-size controller. */
    public static final Option<Controller> CONTROLLER =
            Option.choice("controller", Controller.HAIRER, "The rule that chooses the next step size.");

    /** Safety factor. */
    public static final Option<Double> SAFE = Option.number(
            "safe", 0.9, "above 1e-4 and below 1", s -> s > 1e-4 && s < 1, "Safety factor on the next step size.");

    /** Smallest step ratio. */
    public static final Option<Double> FAC1 = Option.number(
            "fac1", 0.2, "above 0 and below 1", f -> f > 0 && f < 1, "Smallest ratio of a step size to the last.");

    /** Largest step ratio. */
    public static final Option<Double> FAC2 = Option.number(
            "fac2",
            10,
            "finite and at least 1",
            f -> f >= 1 && Double.isFinite(f),
            "Largest ratio of a step size to the last.");

    /** Stabilisation of Hairer's controller. */
    public static final Option<Double> BETA = Option.number(
            "beta", 0.04, "0 to 0.2", b -> b >= 0 && b <= 0.2, "Weight of the previous error in Hairer's controller.");

    /** Error norm. */
    public static final Option<Norm> NORM = Option.of(
            "norm", "norm", Norm.RMS, "rms, max or a Norm", "How the scaled error is measured.", StandardNorm::from);

    /** Interval of the stiffness test. */
    public static final Option<Integer> NSTIFF =
            Option.integer("nstiff", 1000, 0, Integer.MAX_VALUE, "Steps between stiffness tests; 0 turns them off.");

    /** Threshold of the stiffness test. */
    public static final Option<Double> STIFFNESS_THRESHOLD = Option.number(
            "stiffness_threshold",
            3.25,
            "above 0",
            x -> x > 0,
            "A step counts as stiff when h times the dominant eigenvalue exceeds this.");

    /** Response to stiffness. */
    public static final Option<OnStiffness> ON_STIFFNESS =
            Option.choice("on_stiffness", OnStiffness.WARN, "What to do when the problem is found stiff.");

    /** Threads for a large system. */
    public static final Option<Integer> NUM_THREADS = Option.integer(
            "num_threads", 1, 1, 1024, "Threads for the vector work of a large system. The rhs runs on one.");

    /** Direction of integration. */
    public static final Option<Boolean> BACKWARD = Option.flag("backward", false, "Runs towards earlier times.");

    /** Step limit. */
    public static final Option<Integer> MAXSTEPS = Option.integer(
            "maxsteps", 100_000, 1, Integer.MAX_VALUE, "Most steps attempted since the last event or the run's start.");

    /** Wall-clock limit. */
    public static final Option<Double> TIME_LIMIT = size("time_limit", "Seconds that a run may take; 0 is no limit.");

    /** Rule for state events. */
    public static final Option<EventDetection> EVENT_DETECTION = Option.choice(
            "event_detection", EventDetection.ROBUST, "Searches all of each step, or compares signs at its ends.");

    /** Handling of jumps across zero. */
    public static final Option<Boolean> EVENT_ITERATION = Option.flag(
            "event_iteration", false, "Calls the handler again for each event function that it made jump across zero.");

    /** Spacing of event samples. */
    public static final Option<Double> MAX_EVENT_INTERVAL =
            limit("max_event_interval", "Largest spacing between samples of the event functions.");

    /** Rows at events. */
    public static final Option<Boolean> STORE_EVENT_POINTS =
            Option.flag("store_event_points", true, "Adds a row before and a row after each event's handler.");

    /** Storage of rows. */
    public static final Option<Boolean> STORE_ROWS = Option.flag(
            "store_rows", true, "Keeps all rows. If false, only the first and last are kept; onRow still sees all.");

    /** Storage of the event log. */
    public static final Option<Boolean> STORE_EVENTS =
            Option.flag("store_events", true, "Keeps the event log. If false, only the handler sees the events.");

    /** Timing of the row hook. */
    public static final Option<Boolean> REPORT_CONTINUOUSLY = Option.flag(
            "report_continuously",
            false,
            "Hands stored rows to onRow after every step, not only at events and at the end of the run.");

    /** Continuous results. */
    public static final Option<Boolean> DENSE_OUTPUT =
            Option.flag("dense_output", false, "Keeps every step's interpolant, for Result.interpolate.");

    /** Continuous results for some components. */
    public static final Option<List<Integer>> DENSE_COMPONENTS = Option.of(
            "dense_components",
            "integers",
            List.of(),
            "indices of state components",
            "Keeps dense output for these components alone, whatever dense_output says.",
            Values::indices);

    /** Level of output. */
    public static final Option<Verbosity> VERBOSITY = Option.of(
            "verbosity",
            "choice",
            Verbosity.WHISPER,
            "quiet, whisper, normal, loud, scream",
            "Prints nothing, warnings, also statistics, also events, or also steps.",
            Values::verbosity);

    /** Progress lines. */
    public static final Option<Boolean> DISPLAY_PROGRESS = Option.flag(
            "display_progress", false, "Prints the time reached after the first step, and then once a second.");

    /** Timing of steps. */
    public static final Option<Boolean> CLOCK_STEP = Option.flag(
            "clock_step", false, "Times the steps, and adds the statistics step_nanos and last_step_nanos.");

    /** Consistent values of a DAE. */
    public static final Option<Boolean> MAKE_CONSISTENT = Option.flag(
            "make_consistent",
            true,
            "Solves for the algebraic variables and the derivative of a DAE, at the start and after every handler.");

    /** The error test of a DAE. A stepper that declares it reads it. */
    public static final Option<Boolean> SUPPRESS_ALG =
            Option.flag("suppress_alg", false, "Leaves the algebraic variables of a DAE out of the error test.");

    private Options() {}

    private static Option<Tolerance> tolerance(String name, String description) {
        return Option.of(
                name,
                "number or vector",
                Tolerance.of(1e-6),
                "finite and at least 0",
                description,
                value -> value instanceof Tolerance given ? given : Tolerance.of(Values.numbers(value)));
    }

    private static Option<Double> size(String name, String description) {
        return Option.number(name, 0, "finite and at least 0", x -> x >= 0 && Double.isFinite(x), description);
    }

    private static Option<Double> limit(String name, String description) {
        return Option.number(name, Double.POSITIVE_INFINITY, "above 0", x -> x > 0, description);
    }

    private static Option<List<Double>> times(String name, String description) {
        return Option.of(name, "times", List.of(), "finite and distinct", description, Values::times);
    }
}
