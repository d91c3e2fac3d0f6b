package org.zerocross.cli.run;

import java.io.Closeable;
import java.io.IOException;
import org.zerocross.RunListener;

/** What {@code run} prints. It listens to the run, and its memory does not grow with the rows or the events. */
interface RunReport extends RunListener, Closeable {
    /** Prints what is left to print once the run has ended. */
    void finish(RunOutcome outcome) throws IOException;
}
