package org.zerocross.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.cli.Invocation.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zerocross.cli.Invocation;

class FlagAdviceTest {
    @TempDir
    Path folder;

    private Invocation epidemic(String command, String arguments) throws IOException {
        Path model = model(folder, "yd[0] = (beta.value() - gamma) * y[0];", """
                final Parameter beta = parameter("beta", 0.3);
                final double gamma = parameter("gamma", 0.1).value();
                """);
        Stream<Object> first = Stream.of(command, model, "--to=1", "--csv=-");
        return Invocation.of(
                Stream.concat(first, Stream.of(arguments.split(" "))).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run   | --set beta=0.15                 | give --param beta=0.15
            run   | --param gamma=0.2               | 'gamma' is never read
            sweep | --param gamma=0.1:0.2:2         | 'gamma' is never read
            """)
    void aValueThatMissesItsAimGetsAWarning(String command, String arguments, String warning) throws IOException {
        assertThat(epidemic(command, arguments).succeeded().err())
                .containsOnlyOnce(warning)
                .contains("warning");
    }

    @Test
    void settingBothTheOptionAndItsNamesakeGetsNone() throws IOException {
        assertThat(epidemic("run", "--set beta=0.1 --param beta=0.2")
                        .succeeded()
                        .err())
                .doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run   | --set gamma=2                   | give --param gamma=2
            run   | --set beta=0.5                  | give --param beta=0.5
            run   | --param rtol=1e-8               | give --set rtol=VALUE
            sweep | --param rtol=1e-8               | give --set rtol=VALUE
            run   | --rtol 1e-8                     | give --set rtol=VALUE
            sweep | --time-limit=3                  | give --set time_limit=VALUE
            run   | --gamma 2                       | give --param NAME=VALUE
            run   | --set backward=true             | leave out --set backward=true
            """)
    void theWrongFlagPointsToTheRightOne(String command, String arguments, String advice) throws IOException {
        epidemic(command, arguments).failed(2, advice);
    }
}
