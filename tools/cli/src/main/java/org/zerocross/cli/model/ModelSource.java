package org.zerocross.cli.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;
import org.zerocross.cli.console.Failure;

/** A source file of a model, in any common encoding. The one that the user names may have any name. */
final class ModelSource extends SimpleJavaFileObject {
    private static final int MOST_MEGABYTES = 16;
    private static final String SUFFIX = ".java";
    private static final Pattern PACKAGE =
            Pattern.compile("(?m)^[ \\t]*package\\s+([\\p{javaJavaIdentifierPart}.]+)\\s*;");

    private final Path file;
    private final String packageName;
    private @Nullable String text;

    private ModelSource(Path file, String packageName, @Nullable String text) {
        super(file.toUri(), Kind.SOURCE);
        this.file = file;
        this.packageName = packageName;
        this.text = text;
    }

    static ModelSource of(Path file) {
        String text = read(file);
        Matcher declaration = PACKAGE.matcher(text);
        return new ModelSource(file, declaration.find() ? declaration.group(1) : "", text);
    }

    /** Returns the other source files of a package, unread. This file's own is its folder, whatever that is named. */
    List<JavaFileObject> neighbours(String name) throws IOException {
        Path folder = file.resolveSibling("");
        if (!name.equals(packageName)) {
            boolean inTree = !packageName.isEmpty()
                    && folder.toAbsolutePath().normalize().endsWith(packageName.replace('.', '/'));
            Path root = inTree
                    ? folder.resolve(packageName.replaceAll("[^.]+\\.?", "../")).normalize()
                    : folder;
            folder = root.resolve(name.replace('.', '/'));
        }
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(other -> other.toString().endsWith(SUFFIX) && !other.equals(file))
                    .<JavaFileObject>map(other -> new ModelSource(other, name, null))
                    .toList();
        }
    }

    String className() {
        String name = String.valueOf(file.getFileName());
        return (packageName.isEmpty() ? "" : packageName + ".") + name.substring(0, name.length() - SUFFIX.length());
    }

    private static String read(Path file) {
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(file + " is a folder. A model is a .java file");
        }
        int mostBytes = MOST_MEGABYTES << 20;
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(mostBytes + 1);
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read the model: " + Failure.describe(e), e);
        }
        if (bytes.length > mostBytes) {
            throw new IllegalArgumentException(file + " is larger than the " + MOST_MEGABYTES + " MB a model may be");
        }
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(file + " is not text. A model is a .java file");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    @Override
    public String getName() {
        return file.toString();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        if (text == null) {
            text = read(file);
        }
        return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
}
