package org.zerocross.cli.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads the text of a table in whichever encoding and line ends it was saved with. */
final class TextFile {
    private static final int MOST_MEGABYTES = 128;
    private static final int MOST_BYTES = MOST_MEGABYTES << 20;

    private TextFile() {}

    /** Returns the text, with each line ended by a line feed. */
    static String read(Path file) throws IOException {
        String text = decode(bytes(file));
        if (text.indexOf('\0') >= 0) {
            throw new IOException("it is not text. From a spreadsheet, save it as CSV");
        }
        // Byte-order marks, also those of files that were joined, and the end-of-file mark of DOS.
        return text.replace("\uFEFF", "")
                        .replace("\u001A", "")
                        .replace("\r\n", "\n")
                        .replace('\r', '\n') + "\n";
    }

    private static byte[] bytes(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.size(file) <= MOST_BYTES) {
            try (InputStream in = Files.newInputStream(file)) {
                // A pipe has no size.
                byte[] bytes = in.readNBytes(MOST_BYTES + 1);
                if (bytes.length <= MOST_BYTES) {
                    return bytes;
                }
            }
        }
        throw new IOException("it is larger than " + MOST_MEGABYTES + " MB");
    }

    private static String decode(byte[] bytes) {
        try {
            return unicodeForm(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            // A wrong guess cannot change a number, and makes a name an unknown column.
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static Charset unicodeForm(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, UTF-16 shows in the zero half of every digit.
        if (zeros(bytes, 1) > bytes.length / 4) {
            return StandardCharsets.UTF_16LE;
        }
        return zeros(bytes, 0) > bytes.length / 4 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }

    private static long zeros(byte[] bytes, int parity) {
        return IntStream.range(0, bytes.length / 2)
                .filter(pair -> bytes[2 * pair + parity] == 0)
                .count();
    }
}
