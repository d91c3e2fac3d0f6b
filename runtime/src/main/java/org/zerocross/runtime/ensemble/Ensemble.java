package org.zerocross.runtime.ensemble;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.zerocross.Option;
import org.zerocross.Options;
import org.zerocross.Problem;
import org.zerocross.Result;
import org.zerocross.Solver;
import org.zerocross.internal.Checks;
import org.zerocross.internal.Spelling;
import org.zerocross.runtime.SolverInfo;
import org.zerocross.runtime.SolverRegistry;
import org.zerocross.runtime.Solvers;

/**
 * Independent runs to one final time, given by index and run on a thread pool.
 *
 * <p>Values arrive in member order, with the same bits for any number of threads, and memory does not grow with the
 * number of members. A member that fails is reported in its {@link MemberResult} and costs no other.
 *
 * <p>The setters change this ensemble and return it. A run takes a copy of the settings when it is asked for.
 */
public final class Ensemble {
    private final long size;
    private final Function<Member, ? extends Problem> problems;
    private final BiConsumer<Member, Solver> placement;
    private final double tfinal;
    private final Map<String, Object> options = new LinkedHashMap<>();
    private Function<Solver, Result> simulation;
    private Supplier<SolverRegistry> registry = Solvers::registry;
    private Supplier<SolverInfo> solver = () -> registry.get().find("Dopri5");
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();
    private LongConsumer progress = finished -> {};

    private Ensemble(
            long size,
            Function<Member, ? extends Problem> problems,
            BiConsumer<Member, Solver> placement,
            double tfinal) {
        this.size = size;
        this.problems = problems;
        this.placement = placement;
        this.tfinal = Checks.finite("tfinal", tfinal);
        this.simulation = member -> member.simulate(tfinal);
    }

    /** Returns {@code size} members. The factory must return a new problem on every call, from any thread. */
    public static Ensemble of(long size, Function<Member, ? extends Problem> factory, double tfinal) {
        if (size < 0) {
            throw new IllegalArgumentException("An ensemble's size must be at least 0, but is " + size);
        }
        return new Ensemble(size, Checks.present("factory", factory), (member, solver) -> {}, tfinal);
    }

    /** Returns the members of a sweep. */
    public static Ensemble of(Sweep sweep, double tfinal) {
        return new Ensemble(Checks.present("sweep", sweep).size(), sweep::problem, sweep::place, tfinal);
    }

    /** Returns the number of members. */
    public long size() {
        return size;
    }

    /** Chooses the solver by name; by default Dopri5. */
    public Ensemble solver(String name) {
        Checks.present("The solver's name", name);
        solver = () -> registry.get().find(name);
        return this;
    }

    /** Chooses a solver that is at hand, and need not be installed. */
    public Ensemble solver(SolverInfo method) {
        Checks.present("method", method);
        solver = () -> method;
        return this;
    }

    /** Looks the solver's name up there, and not in {@link Solvers#registry()}. */
    public Ensemble registry(SolverRegistry solvers) {
        Checks.present("registry", solvers);
        registry = () -> solvers;
        return this;
    }

    /**
     * Sets an option of every member's solver, as {@link Solver#setOption} does. The exception is {@code num_threads},
     * which is the number of members that run at once; by default, one for each processor.
     */
    public Ensemble option(String name, Object value) {
        if (Checks.present("An option's name", name).equals(Options.NUM_THREADS.name())) {
            threads = Options.NUM_THREADS.convert(value);
        } else {
            options.remove(name);
            options.put(name, value);
        }
        return this;
    }

    /** Gives every result rows at the ends of {@code ncp} equal intervals; 0, the default, means at every step. */
    public Ensemble rows(int ncp) {
        if (ncp < 0) {
            throw new IllegalArgumentException("ncp must be at least 0, but is " + ncp);
        }
        simulation = member -> member.simulate(tfinal, ncp);
        return this;
    }

    /** Gives every result rows at these times. */
    public Ensemble rows(double[] times) {
        double[] copy = Checks.allFinite("times", times).clone();
        simulation = member -> member.simulate(tfinal, copy);
        return this;
    }

    /** Sets the seed from which those of the members are derived; by default 0. */
    public Ensemble seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Tells the listener how many members have finished. It is called on the thread that reads the values: at least
     * every few hundred members, many times a second while that thread waits, and at the end of a complete run.
     */
    public Ensemble onProgress(LongConsumer listener) {
        progress = Checks.present("listener", listener);
        return this;
    }

    /**
     * Returns each member's value, in member order. Members start when the stream is first read, and run at most 1024
     * for each thread ahead of the reader.
     *
     * <p>The mapper runs on the pool's threads. An exception from it ends the run, and is thrown to the reader in that
     * member's place. Closing the stream ends the run too. So does interrupting the reader, who then still receives
     * every member that had finished, in order but perhaps with gaps, and after them a {@link CancellationException};
     * the thread stays interrupted.
     *
     * @throws IllegalArgumentException if the solver is unknown, or refuses an option
     */
    public <T> Stream<T> stream(Function<? super MemberResult, ? extends T> mapper) {
        OrderedWork<T> work = new OrderedWork<>(size, threads, runner(), Checks.present("mapper", mapper), progress);
        return StreamSupport.stream(work, false).onClose(work::close);
    }

    /** Reduces the values of {@link #stream} on the calling thread, in member order, so that sums are reproducible. */
    public <T, R> R collect(Function<? super MemberResult, ? extends T> mapper, Collector<? super T, ?, R> collector) {
        try (Stream<T> values = stream(mapper)) {
            return values.collect(collector);
        }
    }

    /**
     * Returns a thread-safe function that runs the member of an index on the calling thread. Use it to repeat one
     * member, or to schedule members yourself.
     *
     * @throws IllegalArgumentException if the solver is unknown, or refuses an option
     */
    public LongFunction<MemberResult> runner() {
        SolverInfo method = solver.get();
        Map<String, Object> checked = new LinkedHashMap<>();
        options.forEach((name, value) -> {
            Option<?> option = optionOf(method, name);
            checked.put(option.name(), option.convert(value));
        });
        return new MemberRunner(size, seed, problems, placement, method, checked, simulation);
    }

    private static Option<?> optionOf(SolverInfo method, String name) {
        for (Option<?> option : method.options()) {
            if (option.name().equals(name)) {
                return option;
            }
        }
        List<String> known = method.options().stream().map(Option::name).toList();
        throw new IllegalArgumentException(
                method.name() + " has no option '" + name + "'. " + Spelling.hint(name, known));
    }
}
