package org.zerocross;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zerocross.internal.Values;

/**
 * The immutable declaration of a setting, from which checks, listings and the manual all come. Two options with one
 * name are the same setting.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
    private final String name;
    private final String type;
    private final T defaultValue;
    private final String range;
    private final String description;
    private final Function<Object, T> converter;

    private Option(
            String name, String type, T defaultValue, String range, String description, Function<Object, T> converter) {
        this.name = name;
        this.type = type;
        this.defaultValue = defaultValue;
        this.range = range;
        this.description = description;
        this.converter = converter;
    }

    /**
     * Declares an option of any type. The converter turns what a user gives, text included, into an immutable value,
     * and throws {@link IllegalArgumentException} if it does not fit. It must accept its own results.
     */
    public static <T> Option<T> of(
            String name, String type, T defaultValue, String range, String description, Function<Object, T> converter) {
        return new Option<>(name, type, defaultValue, range, description, converter);
    }

    /** Declares a real number that passes {@code valid}; {@code range} says the same in words. */
    public static Option<Double> number(
            String name, double defaultValue, String range, DoublePredicate valid, String description) {
        return of(name, "number", defaultValue, range, description, value -> {
            double number = Values.number(value);
            Values.require(valid.test(number));
            return number;
        });
    }

    /** Declares a whole number from {@code min} to {@code max}. */
    public static Option<Integer> integer(String name, int defaultValue, int min, int max, String description) {
        return of(name, "integer", defaultValue, min + " to " + max, description, value -> {
            int number = Values.integer(value);
            Values.require(number >= min && number <= max);
            return number;
        });
    }

    /** Declares a switch. */
    public static Option<Boolean> flag(String name, boolean defaultValue, String description) {
        return of(name, "boolean", defaultValue, "true or false", description, Values::flag);
    }

    /** Declares a choice among the constants of an enum, whose names are accepted in any letter case. */
    public static <E extends Enum<E>> Option<E> choice(String name, E defaultValue, String description) {
        E[] constants = defaultValue.getDeclaringClass().getEnumConstants();
        String range = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        return of(name, "choice", defaultValue, range, description, value -> Values.choice(constants, value));
    }

    /** Returns the same option with the default that suits one solver. */
    public Option<T> withDefault(T value) {
        return new Option<>(name, type, convert(value), range, description, converter);
    }

    /** Returns {@code value} as this option's type, or throws an {@link IllegalArgumentException} with the range. */
    public T convert(@Nullable Object value) {
        if (value == null) {
            throw refusal("null", null);
        }
        try {
            return converter.apply(value);
        } catch (IllegalArgumentException e) {
            throw refusal(Values.describe(value), e.getMessage());
        }
    }

    private IllegalArgumentException refusal(String value, @Nullable String reason) {
        return new IllegalArgumentException("Option '" + name + "' cannot be " + value
                + (reason == null ? "" : ": " + reason) + ". Expected " + type + ": " + range);
    }

    /** Returns the name that {@link Solver#setOption} takes. */
    public String name() {
        return name;
    }

    /** Returns the type of its values, in words. */
    public String type() {
        return type;
    }

    /** Returns the value that holds until another is set. */
    public T defaultValue() {
        return defaultValue;
    }

    /** Returns the default as a user would type it. */
    public String defaultText() {
        return Values.describe(defaultValue);
    }

    /** Returns the values allowed, in words. */
    public String range() {
        return range;
    }

    /** Returns what it does, in a sentence or two. */
    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return name;
    }
}
