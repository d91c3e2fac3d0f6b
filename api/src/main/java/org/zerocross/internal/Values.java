package org.zerocross.internal;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.zerocross.GridConstructor;
import org.zerocross.Options.Verbosity;
import org.zerocross.Tolerance;

/** Reads option values from numbers, arrays and text, and writes them as text, the same in every locale. */
public final class Values {
    private static final int MOST_VALUES_SHOWN = 8;

    private Values() {}

    /** Refuses a value for which the option's range is reason enough. */
    public static void require(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException();
        }
    }

    public static double number(Object value) {
        // A float goes by way of its text, so that 1e-6f is 1e-6 and not 9.99999997e-7.
        if (value instanceof Number number && !(value instanceof Float)) {
            return number.doubleValue();
        }
        String text = value.toString().strip().toLowerCase(Locale.ROOT);
        if (text.equals("inf") || text.equals("infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("it is not a number such as 0.5 or 1e-8", e);
        }
    }

    public static int integer(Object value) {
        double number = number(value);
        require(number == (int) number);
        return (int) number;
    }

    public static boolean flag(Object value) {
        String text = value.toString().strip();
        require(text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"));
        return text.equalsIgnoreCase("true");
    }

    public static <E extends Enum<E>> E choice(E[] constants, Object value) {
        String wanted = lettersAndDigits(value.toString());
        for (E constant : constants) {
            if (lettersAndDigits(constant.name()).equalsIgnoreCase(wanted)) {
                return constant;
            }
        }
        throw new IllegalArgumentException();
    }

    private static String lettersAndDigits(String text) {
        return text.replaceAll("[\\s_.-]", "");
    }

    public static Verbosity verbosity(Object value) {
        return switch (value instanceof Number ? Integer.toString(integer(value)) : value.toString()) {
            case "50" -> Verbosity.QUIET;
            case "40" -> Verbosity.WHISPER;
            case "30" -> Verbosity.NORMAL;
            case "20" -> Verbosity.LOUD;
            case "10" -> Verbosity.SCREAM;
            default -> choice(Verbosity.values(), value);
        };
    }

    /** Reads one number, an array or collection of them, or text such as "1, 2" or "[1 2]". */
    public static double[] numbers(Object value) {
        if (value instanceof double[] array) {
            return array.clone();
        }
        if (value instanceof Number) {
            return new double[] {number(value)};
        }
        if (value instanceof Collection<?> collection) {
            return numbers(collection.toArray());
        }
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToDouble(i -> number(Checks.present("an entry", Array.get(value, i))))
                    .toArray();
        }
        String text = value.toString().strip().replaceAll("^\\[|]$", "").strip();
        return text.isEmpty() || text.equals("none") ? new double[0] : numbers(text.split("\\s*[,;]\\s*|\\s+", -1));
    }

    public static List<Double> times(Object value) {
        double[] times = Checks.allFinite("times", numbers(value));
        Arrays.sort(times);
        for (int i = 1; i < times.length; i++) {
            if (times[i] == times[i - 1]) {
                throw new IllegalArgumentException(times[i] + " is given twice");
            }
        }
        return Arrays.stream(times).boxed().toList();
    }

    public static List<Integer> indices(Object value) {
        List<Integer> indices =
                Arrays.stream(numbers(value)).mapToObj(Values::integer).toList();
        require(indices.stream().allMatch(index -> index >= 0));
        return indices;
    }

    public static Optional<GridConstructor> grid(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.flatMap(Values::grid);
        }
        if (value instanceof GridConstructor constructor) {
            return Optional.of(constructor);
        }
        double[] times = Checks.allFinite("times", numbers(value));
        return times.length == 0 ? Optional.empty() : Optional.of((from, to) -> times.clone());
    }

    /** Writes a value as a user would type it, with long vectors cut short. */
    public static String describe(Object value) {
        if (value instanceof Double number) {
            return describe(number.doubleValue());
        }
        if (value instanceof Tolerance tolerance) {
            return tolerance.size() == 1 ? describe(tolerance.get(0)) : describe(tolerance.toArray());
        }
        if (value instanceof double[] array) {
            return Arrays.stream(array)
                    .limit(MOST_VALUES_SHOWN)
                    .mapToObj(Values::describe)
                    .collect(Collectors.joining(", ", "[", array.length > MOST_VALUES_SHOWN ? ", ...]" : "]"));
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        }
        if (value instanceof CharSequence) {
            return "'" + value + "'";
        }
        return value.equals(Optional.empty()) || value.equals(List.of()) ? "none" : value.toString();
    }

    /** Writes a number in the style of Assimulo's reports: 0.001, 1e-06, 2.5e+20. */
    public static String describe(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number).toLowerCase(Locale.ROOT).replace("infinity", "inf");
        }
        BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -4 && exponent < 16) {
            return decimal.toPlainString();
        }
        return decimal.movePointLeft(exponent).toPlainString() + String.format(Locale.ROOT, "e%+03d", exponent);
    }
}
