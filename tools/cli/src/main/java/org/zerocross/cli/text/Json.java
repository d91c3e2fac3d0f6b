package org.zerocross.cli.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.zerocross.cli.console.Failure;

/** Writes maps, iterables, double arrays, numbers, booleans and text as JSON. A non-finite number becomes null. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private Json() {}

    /** Prints one object on one line of ASCII. */
    public static void print(Map<String, ?> object, PrintStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            write(object, json);
        }
        out.println();
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> elements) {
            json.writeStartArray();
            for (Object element : elements) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof SpooledArray array) {
            array.copyTo(json);
        } else if (value instanceof double[] numbers) {
            write(Arrays.stream(numbers).boxed().toList(), json);
        } else if (value instanceof Double number) {
            json.writeRawValue(Double.isFinite(number) ? Numbers.exact(number) : "null");
        } else {
            json.writeObject(value);
        }
    }

    /** An array that may outgrow the heap. It waits in a temporary file until it is printed, once. */
    public static final class SpooledArray implements Closeable {
        private static final int MOST_BYTES_IN_MEMORY = 1 << 20;

        private final DeferredFileOutputStream bytes = DeferredFileOutputStream.builder()
                .setThreshold(MOST_BYTES_IN_MEMORY)
                .setPrefix("zerocross")
                .setSuffix(".json")
                .get();
        private final JsonGenerator elements = FACTORY.createGenerator(bytes);

        /** Begins an empty one. */
        public SpooledArray() throws IOException {
            elements.writeStartArray();
        }

        /** Appends a value. */
        public synchronized void add(Object element) {
            try {
                write(element, elements);
            } catch (IOException e) {
                throw new UncheckedIOException(
                        new IOException("--json: cannot write a temporary file: " + Failure.describe(e), e));
            }
        }

        private void copyTo(JsonGenerator json) throws IOException {
            elements.close();
            bytes.close();
            json.writeRawValue("");
            json.flush();
            bytes.writeTo((OutputStream) json.getOutputTarget());
        }

        @Override
        public synchronized void close() throws IOException {
            bytes.close();
            if (!bytes.isInMemory()) {
                Files.deleteIfExists(bytes.getPath());
            }
        }
    }
}
