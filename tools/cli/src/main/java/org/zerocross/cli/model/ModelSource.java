package org.zerocross.cli.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;
import org.zerocross.cli.console.Failure;

/** The text of a model file, which may have any name and any common encoding. */
final class ModelSource extends SimpleJavaFileObject {
    private static final int MOST_MEGABYTES = 16;

    private final Path file;
    private final String text;

    private ModelSource(Path file, String text) {
        super(file.toUri(), Kind.SOURCE);
        this.file = file;
        this.text = text;
    }

    static ModelSource read(Path file) {
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(file + " is a folder. A model is one .java file");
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
            throw new IllegalArgumentException(file + " is not text. A model is one .java file");
        }
        return new ModelSource(file, text.startsWith("\uFEFF") ? text.substring(1) : text);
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
        return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
}
