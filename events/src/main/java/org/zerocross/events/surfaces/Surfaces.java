package org.zerocross.events.surfaces;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.zerocross.Problem;
import org.zerocross.Surface;
import org.zerocross.internal.Checks;

/** What a problem declares each of its event functions to be. */
public final class Surfaces {
    final int[] solids;
    final int[] selectors;

    final int switchCount;

    private final boolean[] open;
    private final int[] switches;

    public Surfaces(Problem problem) {
        int count = problem.stateEventCount();
        switchCount = problem.getSw0().length;
        open = new boolean[count];
        switches = new int[count];
        int[] owners = new int[switchCount];
        Arrays.fill(owners, -1);
        for (int event = 0; event < count; event++) {
            Surface surface = Checks.present("The surface of an event", problem.surface(event));
            int k = surface.selectedSwitch().orElse(-1);
            open[event] = surface.equals(Surface.OPEN);
            switches[event] = k;
            if (k >= switchCount) {
                throw new IllegalArgumentException("Event " + name(problem, event) + " selects switch " + k + ", but "
                        + problem.name() + " has " + switchCount + " switches. Give its constructor a longer sw0");
            }
            if (k >= 0 && owners[k] >= 0) {
                throw new IllegalArgumentException("Events " + name(problem, owners[k]) + " and " + name(problem, event)
                        + " both select switch " + k + ". Give each a switch of its own");
            }
            if (k >= 0) {
                owners[k] = event;
            }
        }
        selectors = IntStream.range(0, count).filter(i -> switches[i] >= 0).toArray();
        solids = IntStream.range(0, count)
                .filter(i -> !open[i] && switches[i] < 0)
                .toArray();
    }

    private static String name(Problem problem, int event) {
        return "'" + problem.eventName(event) + "' (g[" + event + "])";
    }

    public int count() {
        return open.length;
    }

    public boolean allOpen() {
        return solids.length == 0 && selectors.length == 0;
    }

    public boolean anySelecting() {
        return selectors.length > 0;
    }

    public boolean isOpen(int event) {
        return open[event];
    }

    public boolean isSolid(int event) {
        return !open[event] && switches[event] < 0;
    }

    int switchOf(int event) {
        return switches[event];
    }

    /** Returns the sign that g must have: that of its switch, and for a solid 1. */
    public int side(int event, boolean[] sw) {
        return switches[event] < 0 || sw[switches[event]] ? 1 : -1;
    }
}
