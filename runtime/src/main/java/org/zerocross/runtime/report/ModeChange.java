package org.zerocross.runtime.report;

/**
 * The slides and holds that begin (1) or end (-1) at one instant.
 *
 * @param slides by event function
 * @param holds by component
 */
public record ModeChange(SignedIndices slides, SignedIndices holds) {
    private static final SignedIndices ZEROS = new SignedIndices(new int[0], Integer.MAX_VALUE);

    public static final ModeChange NONE = new ModeChange(ZEROS, ZEROS);

    public boolean isEmpty() {
        return slides.count() + holds.count() == 0;
    }
}
