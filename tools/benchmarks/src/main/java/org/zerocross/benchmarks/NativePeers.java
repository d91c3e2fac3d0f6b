package org.zerocross.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Scanner;

/** The process built from peers.cpp, which runs Boost.odeint and, if SciPy has it, Hairer's Fortran. */
final class NativePeers {
    /** Debian installs SciPy for its own Python, which need not be the first on the path. */
    private static final List<String> PYTHONS = List.of("python3", "/usr/bin/python3");

    private final Writer requests;
    private final BufferedReader answers;
    private final Path stateFile = Files.createTempFile("zerocross-state", null);

    /** The process ends with this JVM, when its input does. */
    private NativePeers(String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = process.outputWriter(UTF_8);
        answers = process.inputReader(UTF_8);
        stateFile.toFile().deleteOnExit();
    }

    /** Returns those that this machine can build, Boost first. */
    static List<Contestant> start() throws IOException, InterruptedException {
        String script = Programs.resource("hairer.py");
        Optional<String> python = pythonThatRuns(script);
        Optional<Path> built = python.isPresent()
                ? Programs.compile("peers.cpp", "-shared", "-fPIC", "-fno-semantic-interposition")
                : Programs.compile("peers.cpp");
        if (built.isEmpty()) {
            return List.of();
        }
        if (python.isEmpty()) {
            return List.of(new Peer("Boost", new NativePeers(built.get().toString())));
        }
        NativePeers process =
                new NativePeers(python.get(), "-c", script, built.get().toString());
        return List.of(new Peer("Boost", process), new Peer("Hairer", process));
    }

    private static Optional<String> pythonThatRuns(String script) throws InterruptedException {
        String reason = "";
        for (String python : PYTHONS) {
            try {
                Programs.output(List.of(python, "-c", script));
                return Optional.of(python);
            } catch (IOException e) {
                reason = e.getMessage();
            }
        }
        System.err.println("Leaving out Hairer's Fortran: " + reason);
        return Optional.empty();
    }

    private Contestant.Solve ask(Workload workload, Model model, String job, double tolerance, double seconds)
            throws IOException {
        double[] y = model.getY0();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * y.length).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(y);
        Files.write(stateFile, bytes.array());
        requests.write(
                workload + " " + job + " " + model.end + " " + tolerance + " " + seconds + " " + stateFile + "\n");
        requests.flush();
        String line = answers.readLine();
        if (line == null) {
            throw new IOException("The native peers ended on " + job + " for " + workload.label());
        }
        bytes.put(Files.readAllBytes(stateFile)).flip().asDoubleBuffer().get(y);
        Scanner answer = new Scanner(line).useLocale(Locale.ROOT);
        return new Contestant.Solve(answer.nextDouble(), answer.nextLong(), y);
    }

    private record Peer(String label, NativePeers process) implements Contestant {
        @Override
        public Solve solve(Workload workload, Model model, String method, double tolerance, double seconds)
                throws IOException {
            return process.ask(workload, model, label.toUpperCase(Locale.ROOT) + "_" + method, tolerance, seconds);
        }

        @Override
        public double rhsSeconds(Workload workload, Model model, double seconds) throws IOException {
            Solve calls = process.ask(workload, model, "RHS", 0, seconds);
            return calls.seconds() / calls.evaluations();
        }
    }
}
