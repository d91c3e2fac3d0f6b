package org.zerocross.runtime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.zerocross.ExplicitProblem;
import org.zerocross.Problem;
import org.zerocross.Solver;
import org.zerocross.internal.Checks;
import org.zerocross.internal.Spelling;
import org.zerocross.runtime.plugins.Discovery;
import org.zerocross.runtime.plugins.LoadedPlugin;

/**
 * A fixed set of solvers, found by name. It is safe to share between threads.
 *
 * <p>The installed solvers are those on the class path or module path, then those in the folders and jars of the system
 * property {@code zerocross.plugins} (separated as in a class path), then those in the folder {@code plugins} under the
 * property {@code zerocross.home}. Of two with one name the first is kept. A plugin is trusted code: loading runs it.
 */
public final class SolverRegistry implements AutoCloseable {
    /**
     * A jar, or one solver in it, that could not be used.
     *
     * @param source the path of the jar or folder
     * @param reason what is wrong with it
     */
    public record Refusal(String source, String reason) {
        /** Returns the source and the reason. */
        @Override
        public String toString() {
            return source + ": " + reason;
        }
    }

    private final SortedMap<String, SolverInfo> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Discovery found;
    private final boolean shared;
    private final AtomicBoolean closed = new AtomicBoolean();

    private SolverRegistry(Discovery found, boolean shared) {
        this.found = found;
        for (LoadedPlugin solver : found.solvers.values()) {
            byName.put(solver.name(), new SolverInfo(solver));
        }
        this.shared = shared;
    }

    static SolverRegistry shared() {
        return new SolverRegistry(Discovery.installed(), true);
    }

    /**
     * Loads the installed solvers and then those of the given jars and folders of jars. A jar that cannot be used is
     * listed in {@link #refused} and costs no other.
     *
     * @throws IllegalArgumentException if a path does not exist
     */
    public static SolverRegistry load(List<Path> foldersOrJars) {
        requireExisting(foldersOrJars);
        return new SolverRegistry(Discovery.installed().add(foldersOrJars), false);
    }

    /** As {@link #load}, but without the installed solvers, so that none of them hides one of the same name. */
    public static SolverRegistry loadOnly(List<Path> foldersOrJars) {
        requireExisting(foldersOrJars);
        return new SolverRegistry(new Discovery().add(foldersOrJars), false);
    }

    private static void requireExisting(List<Path> foldersOrJars) {
        for (Path path : Checks.present("The list of plugin folders", foldersOrJars)) {
            if (!Files.exists(Checks.present("A plugin folder", path))) {
                throw new IllegalArgumentException("The plugin folder or jar " + path + " does not exist");
            }
        }
    }

    /** Returns the solvers, sorted by name. */
    public List<SolverInfo> solvers() {
        requireOpen();
        return found.soundSolvers().stream()
                .map(solver -> byName.get(solver.name()))
                .toList();
    }

    /**
     * Returns what could not be used, and why. A solver on the class path that loads, but fails when asked for its
     * order or options, is included once {@link #solvers} or {@link #find} has come upon it.
     */
    public List<Refusal> refused() {
        return found.refused().stream()
                .map(jar -> new Refusal(jar.source(), jar.reason()))
                .toList();
    }

    /**
     * Returns the solver of that name, in any letter case.
     *
     * @throws IllegalArgumentException if there is none, naming the nearest and any plugin that was refused
     */
    public SolverInfo find(String name) {
        requireOpen();
        SolverInfo info = byName.get(Checks.present("The solver's name", name));
        if (info == null || !info.isSound()) {
            throw new IllegalArgumentException(unknown(name));
        }
        return info;
    }

    private String unknown(String name) {
        List<String> names = solvers().stream().map(SolverInfo::name).toList();
        StringBuilder message = new StringBuilder("There is no solver '" + name + "'. ");
        message.append(
                names.isEmpty()
                        ? "None is installed; the artifact zerocross-all brings the built-in ones."
                        : hint(name, names));
        for (Refusal refusal : refused()) {
            message.append(System.lineSeparator()).append("Refused ").append(refusal);
        }
        return message.toString();
    }

    private String hint(String typed, List<String> names) {
        List<String> ours = solvers().stream()
                .filter(solver -> solver.plugin().namesElsewhere().stream().anyMatch(typed::equalsIgnoreCase))
                .map(solver -> "'" + solver.name() + "'")
                .toList();
        return ours.isEmpty()
                ? Spelling.hint(typed, names)
                : "That is another library's name: use " + String.join(" or ", ours) + ".";
    }

    /** Returns a new solver of that name, standing at the problem's start. It fails as {@link #find} does. */
    public Solver create(String name, ExplicitProblem problem) {
        return find(name).create(problem);
    }

    /** The same for a problem of either kind. */
    public Solver create(String name, Problem problem) {
        return find(name).create(problem);
    }

    /**
     * Stops the plugins and releases their jars. Finish with their solvers first; results stay readable. Looking for a
     * solver afterwards throws an {@link IllegalStateException}. Closing twice, or closing {@link Solvers#registry},
     * does nothing.
     */
    @Override
    public void close() {
        if (!shared && !closed.getAndSet(true)) {
            found.closeJars();
        }
    }

    private void requireOpen() {
        if (closed.get()) {
            throw new IllegalStateException("The solver registry is closed");
        }
    }
}
