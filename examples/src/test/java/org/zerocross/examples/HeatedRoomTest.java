package org.zerocross.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.Signal;
import org.zerocross.fit.Fit;
import org.zerocross.fit.FitResult;

class HeatedRoomTest {
    @ParameterizedTest
    @ValueSource(doubles = {3, 5, 20})
    void theFitRecoversTheInsulationAndTheNoiseThatTheDataWereMadeWith(double start) throws IOException {
        HeatedRoom room = new HeatedRoom();
        room.declaredInput("outdoor").set(Signal.linear(column("weather.csv", 0), column("weather.csv", 1)));

        FitResult result = Fit.of(room)
                .parameter("insulation", start)
                .data("temperature", column("room.csv", 0), column("room.csv", 1))
                .run();

        assertThat(result.warnings()).isEmpty();
        assertThat(result.standardError("insulation")).isLessThan(0.2);
        assertThat(result.value("insulation")).isCloseTo(8, within(3 * result.standardError("insulation")));
        assertThat(result.residualStandardDeviation()).isCloseTo(0.1, within(0.02));
    }

    /** Skips the title and the header. */
    private static double[] column(String file, int index) throws IOException {
        return Files.readAllLines(Path.of("data", file)).stream()
                .skip(2)
                .map(line -> line.split(",", -1)[index])
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }
}
