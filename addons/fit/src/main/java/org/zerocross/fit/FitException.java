package org.zerocross.fit;

/** A simulation succeeded, but what it gave cannot be compared with the data or cannot be differentiated. */
public final class FitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FitException(String message) {
        super(message);
    }
}
