package org.zerocross.runtime.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The classes that one jar or folder lists as PF4J extensions, and the loader that has them. */
record ExtensionIndex(String source, ClassLoader loader, List<String> classNames) {
    static final String PATH = "META-INF/extensions.idx";

    /** Reads PF4J's format, a class name on each line and # before a comment, and closes the stream. */
    static List<String> read(InputStream index) throws IOException {
        List<String> names = new ArrayList<>();
        try (index) {
            for (String line : new String(index.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                int comment = line.indexOf('#');
                String name = (comment < 0 ? line : line.substring(0, comment)).strip();
                if (!name.isEmpty() && !names.contains(name)) {
                    names.add(name);
                }
            }
        }
        return names;
    }
}
