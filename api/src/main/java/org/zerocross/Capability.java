package org.zerocross;

import java.util.Locale;

/** Something that a solver supports. The runtime gives every solver the first five. */
public enum Capability {
    /** Locates zero crossings. */
    STATE_EVENTS,
    /** Stops at given times. */
    TIME_EVENTS,
    /** Consults the model after each step. */
    STEP_EVENTS,
    /** Gives the state between steps. */
    INTERPOLATED_OUTPUT,
    /** Runs towards earlier times. */
    BACKWARD,
    /** Chooses its steps to meet a tolerance. */
    ADAPTIVE_STEPS,
    /** Takes steps of a given size. */
    FIXED_STEPS,
    /** Is meant for stiff problems. */
    STIFF,
    /** Solves M y' = f, where M may be singular. */
    MASS_MATRIX,
    /** Solves an {@link ImplicitProblem}. */
    IMPLICIT_PROBLEMS,
    /** Solves differential-algebraic systems of index 2 and 3. */
    HIGHER_INDEX;

    /** Returns the name in lower case, as listings show it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
