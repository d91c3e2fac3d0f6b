package org.zerocross;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What the zero of an event function is to the model: open, solid, or the border between two modes. */
public final class Surface {
    /** g may be crossed. */
    public static final Surface OPEN = new Surface(-1);

    /**
     * Only g &ge; 0 is allowed. The event fires whenever the state is on the surface and heading in, at the start and
     * after another handler too. If the handler leaves it heading in, {@link Problem#handleAccumulation} is called.
     */
    public static final Surface SOLID = new Surface(-2);

    /** The switch that is selected, or a negative number for each of the constants. */
    private final int code;

    private Surface(int code) {
        this.code = code;
    }

    /**
     * Returns the surface on whose positive side a switch is on. The runtime sets the switch. Where both modes push
     * towards the surface, the state slides along it, and the switch reads false.
     */
    public static Surface selecting(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("There is no switch " + index + " to select: they count from 0");
        }
        return new Surface(index);
    }

    /** Returns the index of the switch, if this surface selects one. */
    public OptionalInt selectedSwitch() {
        return code < 0 ? OptionalInt.empty() : OptionalInt.of(code);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Surface that && code == that.code;
    }

    @Override
    public int hashCode() {
        return code;
    }

    @Override
    public String toString() {
        return code >= 0 ? "selecting(" + code + ")" : equals(OPEN) ? "OPEN" : "SOLID";
    }
}
