package org.zerocross.plot;

import java.awt.Color;
import java.util.List;
import java.util.Map;

/** Draws some columns of a trace against another. */
final class TracePanel {
    /** More marks than this would hide the curve, so they are drawn small. */
    private static final int MOST_LARGE_MARKS = 100;

    private final Trace trace;
    private final Column horizontal;
    private final List<Column> verticals;
    private final Axis across;
    private final Axis up;
    private final Panel panel;

    TracePanel(Trace trace, Column horizontal, List<Column> verticals) {
        this.trace = trace;
        this.horizontal = horizontal;
        this.verticals = verticals;
        across = Axis.around(List.of(horizontal));
        up = Axis.around(verticals);
        panel = Panel.linear(across, up);
    }

    Panel draw() {
        verticals.forEach(this::drawCurve);
        int marks = trace.events().values().stream().mapToInt(List::size).sum();
        panel.setMarkSize(marks > MOST_LARGE_MARKS ? 3 : 8);
        int kind = 0;
        for (Map.Entry<String, List<Integer>> events : trace.events().entrySet()) {
            Polyline places = new Polyline(across, up);
            for (Column vertical : verticals) {
                events.getValue().forEach(i -> places.dot(horizontal.values()[i], vertical.values()[i]));
            }
            panel.addMarks(events.getKey(), places, kind++);
        }
        return panel;
    }

    private void drawCurve(Column vertical) {
        double[] t = trace.time().values();
        double[] x = horizontal.values();
        double[] y = vertical.values();
        Polyline flow = new Polyline(across, up);
        Polyline jumps = new Polyline(across, up);
        flow.moveTo(x[0], y[0]);
        for (int i = 1; i < t.length; i++) {
            if (t[i] != t[i - 1]) {
                flow.lineTo(x[i], y[i]);
            } else if (x[i] != x[i - 1] || y[i] != y[i - 1]) {
                jumps.moveTo(x[i - 1], y[i - 1]);
                jumps.lineTo(x[i], y[i]);
                flow.moveTo(x[i], y[i]);
            }
        }
        Color colour = Panel.COLOURS.get(verticals.size() == 1 ? 0 : verticals.indexOf(vertical));
        panel.addDotted(jumps, colour);
        panel.addLine(vertical.name(), flow, colour).setShowInLegend(verticals.size() > 1);
    }
}
