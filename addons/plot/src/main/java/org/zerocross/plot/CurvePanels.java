package org.zerocross.plot;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Draws the curves of one picture into panels, with the same look for a kind of event in all of them. */
final class CurvePanels {
    /** Marks of this many events, shared among the kinds, leave a curve visible between them. */
    private static final int MOST_MARKS = 60;

    private static final int LEAST_MARKS_OF_A_KIND = 15;
    /** A panel with more marks than this draws them small. */
    private static final int MOST_LARGE_MARKS = 100;
    /** A phase plane whose ranges differ by less than this factor is taken to be in one unit, as an orbit is. */
    private static final double COMPARABLE = 5;

    private final List<String> kinds;
    private final int firstMarkColour;

    private CurvePanels(List<Curve> curves, int mostCurvesInAPanel) {
        kinds = curves.stream()
                .flatMap(curve -> curve.events.keySet().stream())
                .distinct()
                .toList();
        firstMarkColour = mostCurvesInAPanel;
    }

    static List<Panel> overTime(List<Curve> curves) {
        List<List<Curve>> groups = Magnitudes.group(curves);
        CurvePanels panels = new CurvePanels(
                curves, groups.stream().mapToInt(List::size).max().orElseThrow());
        Axis time = Axis.around("t", curves.stream().map(Curve::across).reduce(Range.EMPTY, Range::union));
        return groups.stream()
                .map(group -> {
                    Range range = group.stream().map(Curve::up).reduce(Range.EMPTY, Range::union);
                    return panels.draw(
                            group, time, Axis.around(group.size() == 1 ? group.get(0).name : "value", range));
                })
                .toList();
    }

    /** Returns a panel for a square, whose axes are equally long if their ranges are comparable. */
    static Panel phasePlane(String horizontal, Curve curve) {
        Range across = curve.across();
        Range up = curve.up();
        double longer = Math.max(across.length(), up.length());
        if (longer < COMPARABLE * Math.min(across.length(), up.length())) {
            across = across.withLength(longer);
            up = up.withLength(longer);
        }
        return new CurvePanels(List.of(curve), 1)
                .draw(List.of(curve), Axis.around(horizontal, across), Axis.around(curve.name, up));
    }

    private Panel draw(List<Curve> curves, Axis across, Axis up) {
        Panel panel = Panel.linear(across, up);
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            Color colour = Panel.colour(i);
            boolean measured = curve.measured.size() > 0;
            panel.addDotted(curve.jumps.strokes(across, up), colour);
            panel.addLine(curve.name, curve.flow.strokes(across, up), colour)
                    .setShowInLegend(curves.size() > 1 || measured);
            if (measured) {
                panel.addRings(
                        curves.size() > 1 ? curve.name + ", measured" : "measured",
                        curve.measured.dots(),
                        curves.size() > 1 ? colour : Color.DARK_GRAY);
            }
        }
        int marks = 0;
        for (String kind : kinds) {
            marks += drawMarks(panel, curves, kind);
        }
        panel.setMarkSize(marks > MOST_LARGE_MARKS ? 5 : 8);
        return panel;
    }

    private int drawMarks(Panel panel, List<Curve> curves, String kind) {
        List<Marks> all = curves.stream()
                .map(curve -> curve.events.get(kind))
                .filter(Objects::nonNull)
                .toList();
        if (all.isEmpty()) {
            return 0;
        }
        int most = Math.max(LEAST_MARKS_OF_A_KIND, MOST_MARKS / kinds.size());
        List<Points> kept = all.stream().map(marks -> marks.atMost(most)).toList();
        int shown = kept.get(0).size();
        long count = all.get(0).count();
        int place = kinds.indexOf(kind);
        panel.addMarks(
                shown < count ? String.format(Locale.ROOT, "%s (%d of %,d)", kind, shown, count) : kind,
                kept.stream().flatMap(points -> points.dots().stream()).toList(),
                Panel.colour(firstMarkColour + place),
                place);
        return shown * all.size();
    }
}
