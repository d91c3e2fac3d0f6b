package org.zerocross.cli.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Map;

/** Writes maps, iterables, double arrays, numbers, booleans and text as JSON. A non-finite number becomes null. */
public final class Json {
    private Json() {}

    /** Prints one object on one line of ASCII. */
    public static void print(Map<String, ?> object, PrintStream out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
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
        } else if (value instanceof double[] numbers) {
            write(Arrays.stream(numbers).boxed().toList(), json);
        } else if (value instanceof Double number) {
            json.writeRawValue(Double.isFinite(number) ? Numbers.exact(number) : "null");
        } else {
            json.writeObject(value);
        }
    }
}
