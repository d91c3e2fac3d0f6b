package org.zerocross.runtime.report;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zerocross.Options.Verbosity;

/** Decides what is printed. */
public final class Console {
    private Verbosity verbosity = Verbosity.WHISPER;
    private @Nullable Set<String> warned;

    public void setVerbosity(Verbosity level) {
        verbosity = level;
    }

    void forgetWarnings() {
        warned = null;
    }

    public boolean shows(Verbosity level) {
        return verbosity.compareTo(level) >= 0;
    }

    public boolean wouldWarn(String topic) {
        return shows(Verbosity.WHISPER) && (warned == null || !warned.contains(topic));
    }

    /** Prints a warning, once in a run for each topic. */
    public void warn(String topic, String message) {
        if (wouldWarn(topic)) {
            if (warned == null) {
                warned = new HashSet<>();
            }
            warned.add(topic);
            System.err.println("Warning: " + message);
        }
    }
}
