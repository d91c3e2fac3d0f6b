package org.zerocross.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The problems without events. Those that are compared with peers come first, by size; peers.cpp repeats them. */
enum Workload {
    HARVEST(SmallModels.Harvest::new),
    VAN_DER_POL(SmallModels.VanDerPol::new),
    LORENZ(SmallModels.Lorenz::new),
    RIGID(ClassicModels.Rigid::new),
    ARENSTORF(ClassicModels.Arenstorf::new),
    SATELLITE(SmallModels.Satellite::new),
    FOOD_WEB(() -> new ChainModels.FoodWeb(8)),
    SHORT_SPRINGS(() -> new ChainModels.Springs(12)),
    KURAMOTO(() -> new ChainModels.Kuramoto(16)),
    PATHWAY(() -> new ChainModels.Pathway(17)),
    SHORT_LADDER(() -> new ChainModels.Ladder(24, 40)),
    PLEIADES(ClassicModels.Pleiades::new),
    LORENZ_96(() -> new ChainModels.Lorenz96(40)),
    NERVE(() -> new ChainModels.Nerve(50)),
    BRUSSELATOR(() -> new GridModels.Brusselator(80)),
    LONG_SPRINGS(() -> new ChainModels.Springs(128)),
    BURGERS(() -> new GridModels.Burgers(200)),
    WAVE(() -> new GridModels.Wave(1000)),
    LOGISTIC_1E4(() -> new ChainModels.Logistic(10_000)),
    FISHER(GridModels.Fisher::new),
    LONG_LADDER(() -> new ChainModels.Ladder(100_000, 3)),
    DUFFING(() -> new ChainModels.Duffing(1_000_000)),
    LOGISTIC_1E6(() -> new ChainModels.Logistic(1_000_000)),
    DECAY(SmallModels.Decay::new);

    @SuppressWarnings("ImmutableEnumChecker") // The suppliers have no state.
    private final Supplier<Model> factory;

    Workload(Supplier<Model> factory) {
        this.factory = factory;
    }

    static List<Workload> upTo(Workload largest) {
        return List.copyOf(EnumSet.range(HARVEST, largest));
    }

    Model model() {
        return factory.get();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
