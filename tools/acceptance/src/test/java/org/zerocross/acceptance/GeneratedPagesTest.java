package org.zerocross.acceptance;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.zerocross.Capability;
import org.zerocross.Option;
import org.zerocross.runtime.SolverInfo;

/** Generates the tables of options and solvers from their declarations, and fails if a page differs. */
class GeneratedPagesTest {
    private static final String REGENERATE = "mvn -Dquick -pl tools/acceptance -am test -Dtest=GeneratedPagesTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate";
    private static final String MARKER = "<!-- Generated from here on, by: " + REGENERATE + " -->\n";

    private record Use(String solver, Option<?> option) {}

    @Test
    void theOptionsMatchTheirDeclarations() throws IOException {
        endsWith("docs/options.md", tables());
    }

    @Test
    void theSolversMatchTheirDeclarations() throws IOException {
        endsWith(
                "docs/solvers.md",
                "\n| Solver | Order | Order of the interpolant | Steps | Method |\n|---|---|---|---|---|\n"
                        + SolverNames.builtIn().map(GeneratedPagesTest::row).collect(joining()));
    }

    private static void endsWith(String name, String generated) throws IOException {
        Path file = Manual.ROOT.resolve(name);
        String page = Manual.read(file);
        assertThat(page).contains(MARKER);
        String current = page.substring(0, page.indexOf(MARKER)) + MARKER + generated;
        if (System.getProperty("regenerate") != null) {
            Files.writeString(file, current);
        }
        assertThat(Manual.read(file))
                .withFailMessage("%s is stale. Regenerate it with:%n%s", name, REGENERATE)
                .isEqualTo(current);
    }

    private static String row(SolverInfo solver) {
        String steps = Stream.of(Capability.ADAPTIVE_STEPS, Capability.FIXED_STEPS)
                .filter(solver.supports()::contains)
                .map(kind -> kind.key().replace("_steps", ""))
                .collect(joining(" or "));
        return "| `%s` | %s | %s | %s | %s |\n"
                .formatted(
                        solver.name(),
                        solver.plugin().order(),
                        solver.plugin().interpolantOrder(),
                        steps,
                        solver.description());
    }

    private static String tables() {
        Map<String, List<Use>> byName = SolverNames.builtIn()
                .flatMap(info -> info.options().stream().map(option -> new Use(info.name(), option)))
                .sorted(Comparator.comparing(Use::solver))
                .collect(groupingBy(use -> use.option().name(), TreeMap::new, toList()));
        StringBuilder text = new StringBuilder();
        List<List<Use>> shared = new ArrayList<>();
        List<List<Use>> others = new ArrayList<>();
        byName.values().forEach(uses -> (uses.size() == SolverNames.all().size() ? shared : others).add(uses));
        text.append("\n## Options of every solver\n\n| Option | Values | Default | Effect |\n|---|---|---|---|\n");
        shared.forEach(uses -> text.append(row(uses)).append('\n'));
        text.append("\n## Options of some solvers\n\n| Option | Values | Default | Effect | Solvers |\n");
        text.append("|---|---|---|---|---|\n");
        others.forEach(
                uses -> text.append(row(uses)).append(' ').append(solvers(uses)).append(" |\n"));
        return text.toString();
    }

    private static String row(List<Use> uses) {
        return "| `%s` | %s | %s | %s |"
                .formatted(
                        uses.get(0).option().name(),
                        cell(uses, option -> option.type() + ": " + option.range()),
                        cell(uses, Option::defaultText),
                        cell(uses, Option::description));
    }

    /** The most common text, then the exceptions with their solvers. */
    private static String cell(List<Use> uses, Function<Option<?>, String> property) {
        List<Map.Entry<String, List<String>>> variants = uses.stream()
                .collect(groupingBy(
                        use -> property.apply(use.option()), LinkedHashMap::new, mapping(Use::solver, toList())))
                .entrySet()
                .stream()
                .sorted(Comparator.comparing(variant -> -variant.getValue().size()))
                .toList();
        return (variants.get(0).getKey()
                        + variants.stream()
                                .skip(1)
                                .map(variant ->
                                        "<br>" + String.join(", ", variant.getValue()) + ": " + variant.getKey())
                                .collect(joining()))
                .replace("|", "\\|");
    }

    private static String solvers(List<Use> uses) {
        List<String> with = uses.stream().map(Use::solver).toList();
        List<String> without = SolverNames.all().stream()
                .filter(name -> !with.contains(name))
                .sorted()
                .toList();
        return without.size() < with.size() ? "all but " + String.join(", ", without) : String.join(", ", with);
    }
}
