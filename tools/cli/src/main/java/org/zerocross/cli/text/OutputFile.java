package org.zerocross.cli.text;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zerocross.cli.console.Failure;

/** Refuses an output file before the work that would fill it, and without touching what it holds. */
public final class OutputFile {
    private OutputFile() {}

    /** Returns whether a file is named "-", which stands for standard output. */
    public static boolean isStandardOutput(@Nullable Path file) {
        return file != null && file.toString().equals("-");
    }

    /** Checks that an option's file, if it was given, can be written and is none of the command's other files. */
    public static void check(String option, @Nullable Path file, List<Path> others) {
        if (file == null || isStandardOutput(file)) {
            return;
        }
        try {
            probe(file);
            for (Path other : others) {
                if (same(file, other)) {
                    throw new IOException("the command also uses it as " + other);
                }
            }
        } catch (IOException e) {
            String reason = e instanceof FileSystemException system && system.getReason() != null
                    ? system.getReason()
                    : Failure.describe(e);
            throw new IllegalArgumentException(option + ": cannot write " + file + ": " + reason, e);
        }
    }

    /** As {@link #check}, for a file whose name must also give the format of a picture. */
    public static void checkPicture(String option, @Nullable Path file, List<Path> others) {
        if (file != null && !file.toString().matches("(?is).*\\.(png|svg)")) {
            throw new IllegalArgumentException(option + ": " + file + " must end in .png or .svg");
        }
        check(option, file, others);
    }

    private static void probe(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            if (!Files.isWritable(file)) {
                throw new IOException("permission denied");
            }
            return;
        }
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new IOException("there is no folder " + folder);
        }
        Files.delete(Files.createFile(file));
    }

    private static boolean same(Path file, Path other) throws IOException {
        return (Files.exists(file) && Files.exists(other))
                ? Files.isSameFile(file, other)
                : file.toAbsolutePath()
                        .normalize()
                        .equals(other.toAbsolutePath().normalize());
    }
}
