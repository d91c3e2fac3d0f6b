package org.zerocross.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Runs the suites named on the command line, or all of them. */
public final class Suites {
    private static final List<Suite> ALL = List.of(
            SteppingSuite.whole("Dopri5"),
            SteppingSuite.whole("Dop853"),
            SteppingSuite.brief(),
            new OrderSuite(),
            new SizesSuite(),
            new ColdSuite(),
            new EventSuite(),
            new SlidingSuite(),
            new PrecisionSuite(),
            new OverheadSuite(),
            new StiffSuite(),
            new SundialsSuite(),
            new LuSuite(),
            new GradientsSuite(),
            new EnsembleSuite(),
            new DropInSuite());

    private Suites() {}

    /** Exits with 2 if a name is unknown. */
    public static void main(String[] names) throws Exception {
        List<String> known = ALL.stream().map(Suite::name).toList();
        List<String> wanted = names.length == 0 ? known : List.of(names);
        for (String name : wanted) {
            if (!known.contains(name)) {
                System.err.println("There is no suite '" + name + "'. Choose from " + String.join(", ", known));
                System.exit(2);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Java %s, %s %s, %d processors: %s%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                processor());
        Memory.touchHeap();
        for (String name : wanted) {
            System.out.printf("%n## %s%n%n", name);
            ALL.get(known.indexOf(name)).run(System.out);
        }
    }

    private static String processor() throws IOException {
        Path facts = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(facts) ? Files.readAllLines(facts) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse("unnamed");
    }
}
