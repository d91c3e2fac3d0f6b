package org.zerocross.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What an action wrote to the standard streams, with Unix line ends. */
record Console(String out, String err) {
    static Console during(Runnable action) {
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));
        try {
            action.run();
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
        return new Console(text(out), text(err));
    }

    String both() {
        return out + err;
    }

    private static String text(ByteArrayOutputStream bytes) {
        return bytes.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }
}
