package org.zerocross.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.zerocross.benchmarks.Race.Lane;

/** One method beside its peers at equal true error, on all workloads in one JVM and in mixed order. */
record SteppingSuite(String name, String method, Workload largest, List<Library> jvmPeers) implements Suite {
    /** About what HotSpot takes to compile one kernel. */
    private static final double WARM_UP_SECONDS = 0.4;

    /** Turns are short and many, since other tenants slow the machine for seconds at a time. The best one counts. */
    private static final double TURN_SECONDS = 0.004;

    private static final int LAPS = 24;

    static Suite whole(String method) {
        List<Library> peers = List.of(Library.COMMONS_MATH, Library.HIPPARCHUS);
        return new SteppingSuite(method.toLowerCase(Locale.ROOT), method, Workload.DUFFING, peers);
    }

    /** For use while tuning: half a minute, beside the native peers alone. */
    static Suite brief() {
        return new SteppingSuite("brief", "Dopri5", Workload.LONG_LADDER, List.of());
    }

    @Override
    public void run(PrintStream out) throws IOException, InterruptedException {
        List<Contestant> natives = NativePeers.start();
        List<Contestant> peers = new ArrayList<>(natives);
        jvmPeers.forEach(library -> peers.add(new JvmContestant(library)));
        List<Race> races = new ArrayList<>();
        for (Workload workload : Workload.upTo(largest)) {
            races.add(new Race(workload, method, peers));
        }
        runInMixedOrder(new ArrayList<>(races));

        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < peers.size(); i++) {
            int lane = i + 1;
            columns.add(new Column(peers.get(i).label(), race -> race.lanes.get(lane).seconds / ours(race).seconds));
        }
        if (!natives.isEmpty()) {
            columns.add(new Column("Boost, outside the rhs", race -> outside(race.lanes.get(1)) / outside(ours(race))));
            columns.add(
                    new Column("Boost, one rhs", race -> race.lanes.get(1).secondsPerCall / ours(race).secondsPerCall));
        }
        print(out, races, columns);
    }

    private static void runInMixedOrder(List<Race> races) throws IOException {
        Random random = new Random(1);
        Collections.shuffle(races, random);
        for (Race race : races) {
            race.warmUp(WARM_UP_SECONDS);
        }
        for (int lapsLeft = LAPS - 1; lapsLeft >= 0; lapsLeft--) {
            Collections.shuffle(races, random);
            for (Race race : races) {
                race.lap(lapsLeft, TURN_SECONDS);
            }
        }
    }

    private static Lane ours(Race race) {
        return race.lanes.get(0);
    }

    /** NaN where the rhs, timed alone, takes nearly all: the difference is then noise. */
    private static double outside(Lane lane) {
        double seconds = lane.seconds - lane.secondsInRhs();
        return seconds > 0.05 * lane.seconds ? seconds : Double.NaN;
    }

    /** A peer's time over ours. */
    private record Column(String heading, ToDoubleFunction<Race> ratio) {
        DoubleStream of(List<Race> races) {
            return races.stream().mapToDouble(ratio).filter(Double::isFinite);
        }
    }

    private static void print(PrintStream out, List<Race> races, List<Column> columns) {
        List<String> headings = new ArrayList<>(List.of("workload", "n", "microseconds", "share of the rhs"));
        columns.forEach(column -> headings.add(column.heading));
        try (Table table = new Table(out, headings.toArray(String[]::new))) {
            for (Race race : races) {
                Lane ours = ours(race);
                List<Object> cells = new ArrayList<>(List.of(
                        race.workload.label(),
                        race.model.getDimension(),
                        1e6 * ours.seconds,
                        Math.round(100 * ours.secondsInRhs() / ours.seconds) + "%"));
                columns.forEach(column -> cells.add(column.ratio.applyAsDouble(race)));
                table.row(cells.toArray());
            }
            List<Object> means = new ArrayList<>(List.of("geometric mean", "", "", ""));
            List<Object> worst = new ArrayList<>(List.of("worst", "", "", ""));
            for (Column column : columns) {
                means.add(Math.exp(column.of(races).map(Math::log).average().orElse(Double.NaN)));
                worst.add(column.of(races).min().orElse(Double.NaN));
            }
            table.row(means.toArray());
            table.row(worst.toArray());
        }
    }
}
