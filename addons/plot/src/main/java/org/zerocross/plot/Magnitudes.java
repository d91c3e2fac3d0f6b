package org.zerocross.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Decides which curves share a panel. */
final class Magnitudes {
    /** So few curves get a panel each. */
    private static final int FEW = 4;
    /** A curve that spans less of its panel's height than this looks flat. */
    private static final double LEAST_SHARE = 0.1;

    private Magnitudes() {}

    /** Puts each curve, in order, into the first group where it flattens none and is not flattened. */
    static List<List<Curve>> group(List<Curve> curves) {
        List<List<Curve>> groups = new ArrayList<>();
        for (Curve curve : curves) {
            int group = curves.size() <= FEW ? groups.size() : 0;
            while (group < groups.size() && !canJoin(groups.get(group), curve)) {
                group++;
            }
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(group).add(curve);
        }
        return groups;
    }

    private static boolean canJoin(List<Curve> group, Curve curve) {
        List<Range> ranges =
                Stream.concat(group.stream(), Stream.of(curve)).map(Curve::up).toList();
        double least =
                LEAST_SHARE * ranges.stream().reduce(Range.EMPTY, Range::union).length();
        return ranges.stream().allMatch(range -> isLegible(range, least));
    }

    /** A constant has no shape to lose, but must not pass for zero. */
    private static boolean isLegible(Range range, double least) {
        return range.length() > 0 ? range.length() >= least : range.max() == 0 || Math.abs(range.max()) >= least;
    }
}
