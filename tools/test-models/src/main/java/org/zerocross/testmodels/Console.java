package org.zerocross.testmodels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What an action wrote to the standard streams, with Unix line ends. */
public record Console(String out, String err) {
    public static Console during(Runnable action) {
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

    public String both() {
        return out + err;
    }

    private static String text(ByteArrayOutputStream bytes) {
        return bytes.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }
}
