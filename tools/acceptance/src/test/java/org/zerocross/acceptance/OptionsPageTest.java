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
import org.junit.jupiter.api.Test;
import org.zerocross.Option;

/** Generates the tables of docs/options.md from the declarations, and fails if the page differs. */
class OptionsPageTest {
    private static final Path PAGE = Manual.ROOT.resolve("docs/options.md");
    private static final String REGENERATE = "mvn -Dquick -pl tools/acceptance -am test -Dtest=OptionsPageTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate";
    private static final String MARKER = "<!-- Generated from here on, by: " + REGENERATE + " -->\n";

    private record Use(String solver, Option<?> option) {}

    @Test
    void thePageMatchesTheDeclarations() throws IOException {
        String page = Manual.read(PAGE);
        assertThat(page).contains(MARKER);
        String current = page.substring(0, page.indexOf(MARKER)) + MARKER + tables();
        if (System.getProperty("regenerate") != null) {
            Files.writeString(PAGE, current);
        }
        assertThat(Manual.read(PAGE))
                .withFailMessage("docs/options.md is stale. Regenerate it with:%n%s", REGENERATE)
                .isEqualTo(current);
    }

    @Test
    void theGuideToSolversNamesEachOne() {
        assertThat(Manual.read(Manual.ROOT.resolve("docs/solvers.md")))
                .contains(SolverNames.all().stream().map(name -> "`" + name + "`").toList());
    }

    /** One table for each set of solvers that shares some options, the largest set first. */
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
        others.forEach(uses -> text.append(row(uses)).append(' ').append(solvers(uses)).append(" |\n"));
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
                                .map(variant -> "<br>" + String.join(", ", variant.getValue()) + ": " + variant.getKey())
                                .collect(joining()))
                .replace("|", "\\|");
    }

    private static String solvers(List<Use> uses) {
        List<String> with = uses.stream().map(Use::solver).toList();
        List<String> without =
                SolverNames.all().stream().filter(name -> !with.contains(name)).sorted().toList();
        return without.size() < with.size() ? "all but " + String.join(", ", without) : String.join(", ", with);
    }
}
