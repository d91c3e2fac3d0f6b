package org.zerocross.cli.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.cli.table.CellNumbers.Mark;

class ParameterTableTest {
    private static final List<String> PARAMETERS = List.of("k", "air_drag", "h\u00f6he", "mass", "Mass");

    @TempDir
    Path folder;

    private Path save(String text, String charset) throws IOException {
        return Files.write(folder.resolve("values.csv"), text.getBytes(Charset.forName(charset)));
    }

    private ParameterTable read(String text) throws IOException {
        return ParameterTable.read(save(text, "UTF-8"), PARAMETERS, null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k,air_drag\n0.5,-2\n1250,1.125\n",
                "k,air_drag\r\n0.5,-2\r\n1250,1.125",
                "k,air_drag\r0.5,-2\r1250,1.125\r\u001a",
                "k;air_drag\n0,5;-2\n1,25E+03;1,125\n",
                "k;air_drag\n0,5;\u22122\n1.250,0;1,125\n",
                "k;air_drag\n0.5;-2\n1'250;1.125\n",
                "k\tair_drag\n0,5\t-2\n1\u00a0250\t1,125\n",
                "sep=|\nk|air_drag\n.5|-2\n+1250|1.125\n",
                " K , \"Air Drag\" \n 0.5 , -2 \n\"1,250.00\",\"1.125\"\n",
                "k,air_drag\n\"0,5\",-2\n1250,\"1,125\"\n",
                "\n\nk,air_drag,\n,,\n0.5,-2,\n  \n1250,1.125\n\n",
                "Run 3, the 5\" ball; by k\n\n;k;airDrag\n;0,5;-2\n;1250;1,125\n",
                "Air drag\n# k,air_drag\n0.5,-2\n1250,1.125\n"
            })
    void everyWayOfSavingATableGivesTheSameValues(String text) throws IOException {
        ParameterTable table = read(text);

        assertThat(table.names()).containsExactly("k", "air_drag");
        assertThat(table.rows()).containsExactly(new double[] {0.5, -2}, new double[] {1250, 1.125});
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void theEncodingIsDetected(String charset, boolean marked) throws IOException {
        Path file = save((marked ? "\ufeff" : "") + "H\u00d6HE\r\n1,5\r\n", charset);

        ParameterTable table = ParameterTable.read(file, PARAMETERS, null);

        assertThat(table.names()).containsExactly("h\u00f6he");
        assertThat(table.rows()).containsExactly(new double[] {1.5});
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            k,drag/1,2              => row 1, column 2: 'drag' is not a parameter
            Title//drag/1           => row 3, column 1: 'drag' is not a parameter
            k,drag/1,2/k/3          => row 1, column 2: 'drag' is not a parameter
            k,K/1,2                 => row 1, column 2: 'K' is already in column 1
            MASS/1                  => row 1, column 1: 'MASS' could be mass or Mass
            k,mass/1,2//3,          => row 4, column 2: the cell for mass is empty
            k,mass/1                => row 2, column 2: the cell for mass is empty
            k/1/""/2                => row 3, column 1: the cell for k is empty
            k,mass/1,5,2            => row 2, column 3: '2' has no name above it
            k;mass/1,234;2          => row 2, column 1: '1,234' is ambiguous
            k;mass/1.234;2          => row 2, column 1: '1.234' is ambiguous
            k;mass/0,5;1.234        => row 2, column 2: '1.234' is ambiguous
            k/1/#VALUE!             => row 3, column 1: k is '#VALUE!'
            k/NaN                   => row 2, column 1: k is 'NaN'
            k/1e999                 => row 2, column 1: k is '1e999'
            k/1d                    => row 2, column 1: k is '1d'
            k,mass/"1,2/3,4         => row 2, column 1: k is '"1'
            1,2/3,4                 => row 1, column 1: values come before any header
            mass,3/k/1              => row 1, column 2: a value stands beside a name
            k,mass/                 => no values below the header
            /                       => it is empty
            """)
    void aMistakeIsNamedByRowAndColumn(String lines, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(lines.replace('/', '\n')))
                .withMessageContaining("values.csv")
                .withMessageContaining(message);
    }

    @Test
    void aChosenDecimalMarkSettlesAnAmbiguousCell() throws IOException {
        Path file = save("k;mass\n1,234;1.234\n", "UTF-8");

        assertThat(ParameterTable.read(file, PARAMETERS, Mark.COMMA).rows())
                .containsExactly(new double[] {1.234, 1234});
        assertThat(ParameterTable.read(file, PARAMETERS, Mark.POINT).rows())
                .containsExactly(new double[] {1234, 1.234});
    }

    @Test
    void aWorkbookOrAHugeFileIsRefused() throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("PK\3\4\24\0\0\0\b\0"))
                .withMessageContaining("save it as CSV");
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(129 << 20);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ParameterTable.read(huge, PARAMETERS, null))
                .withMessageContaining("128 MB");
    }
}
