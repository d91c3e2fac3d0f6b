package org.zerocross.cli.model;

import picocli.CommandLine.TypeConversionException;

/** An argument of the form NAME=VALUE. */
public record Assignment(String name, String value) {
    /** Splits at the first equals sign. */
    public static Assignment parse(String text) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new TypeConversionException("'" + text + "' is not of the form NAME=VALUE");
        }
        return new Assignment(text.substring(0, equals).strip(), text.substring(equals + 1));
    }
}
