package org.zerocross.fit;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.zerocross.fit.Formula.vector;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Properties;

/** One of NIST's regression problems, as an ODE in x whose first state is NIST's function. */
record NistProblem(String name) {
    private static final Properties NUMBERS = new Properties();

    static {
        try (InputStream in = NistProblem.class.getResourceAsStream("nist-strd.properties")) {
            NUMBERS.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double[] numbers(String key) {
        return Arrays.stream(NUMBERS.getProperty(name + "." + key).split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Prepares a fit with default options, from NIST's first or second start. */
    Fit fit(Formula model, int start) {
        Fit fit = Fit.of(model).data("y0", numbers("x"), numbers("y"));
        model.getParameters().forEach(b -> fit.parameter(b.name(), numbers(b.name())[start - 1]));
        return fit;
    }

    Formula model() {
        return switch (name) {
            case "Misra1a", "BoxBOD" -> new Formula(2, 1, 0, b -> vector(0), (x, y, b) -> vector(b[2] * (b[1] - y[0])));
            case "Misra1b" ->
                new Formula(2, 1, 0, b -> vector(0), (x, y, b) -> vector(b[1] * b[2] * pow(1 - y[0] / b[1], 1.5)));
            case "Misra1c" ->
                new Formula(2, 1, 0, b -> vector(0), (x, y, b) -> vector(b[1] * b[2] * pow(1 - y[0] / b[1], 3)));
            case "Misra1d" ->
                new Formula(2, 1, 0, b -> vector(0), (x, y, b) -> vector(b[1] * b[2] * pow(1 - y[0] / b[1], 2)));
            case "DanWood" -> new Formula(2, 1, 1, b -> vector(b[1]), (x, y, b) -> vector(b[2] * y[0] / x));
            case "Rat42" ->
                new Formula(
                        3,
                        1,
                        0,
                        b -> vector(b[1] / (1 + exp(b[2]))),
                        (x, y, b) -> vector(b[3] * y[0] * (1 - y[0] / b[1])));
            case "Rat43" ->
                new Formula(
                        4,
                        1,
                        0,
                        b -> vector(b[1] / pow(1 + exp(b[2]), 1 / b[4])),
                        (x, y, b) -> vector(b[3] / b[4] * y[0] * (1 - pow(y[0] / b[1], b[4]))));
            case "Eckerle4" ->
                new Formula(
                        3,
                        1,
                        400,
                        b -> vector(b[1] / b[2] * exp(-0.5 * pow((400 - b[3]) / b[2], 2))),
                        (x, y, b) -> vector(-y[0] * (x - b[3]) / (b[2] * b[2])));
            case "MGH10" ->
                new Formula(
                        3,
                        1,
                        50,
                        b -> vector(b[1] * exp(b[2] / (50 + b[3]))),
                        (x, y, b) -> vector(-y[0] * b[2] / pow(x + b[3], 2)));
            case "Lanczos1", "Lanczos2", "Lanczos3" ->
                new Formula(
                        6,
                        4,
                        0,
                        b -> vector(b[1] + b[3] + b[5], b[1], b[3], b[5]),
                        (x, y, b) -> vector(
                                -b[2] * y[1] - b[4] * y[2] - b[6] * y[3], -b[2] * y[1], -b[4] * y[2], -b[6] * y[3]));
            case "Kirby2" ->
                new Formula(
                        5,
                        1,
                        0,
                        b -> vector(b[1]),
                        (x, y, b) -> vector(
                                (b[2] + 2 * b[3] * x - y[0] * (b[4] + 2 * b[5] * x)) / (1 + x * (b[4] + x * b[5]))));
            default -> throw new IllegalArgumentException(name);
        };
    }
}
