package org.zerocross.cli.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zerocross.cli.table.CellNumbers.Mark;

class TableReaderTest {
    private static final List<String> NAMES = List.of("k", "air_drag", "h\u00f6he", "mass", "Mass");
    private static final Schema PARAMETERS = new Schema(Schema.Layout.VALUES, "parameter", NAMES);
    private static final Schema SERIES = new Schema(Schema.Layout.READINGS, "input", List.of("T", "sun", "x[0,1]"));

    @TempDir
    Path folder;

    private Path save(String text, String charset) throws IOException {
        return Files.write(folder.resolve("values.csv"), text.getBytes(Charset.forName(charset)));
    }

    private Table read(String text, Schema schema) throws IOException {
        return TableReader.read(save(text, "UTF-8"), schema, null, List.of());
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
                "```csv\nk [1/s],Air drag (kg/m)\n0.5,-2\n# second day\n1250,1.125\n```\n",
                "Exported,2024\ncase,k,air_drag\nmass,0.5,-2\n\"two\nlines\",1250,1.125\n",
                "Air drag\n# k,air_drag\n0.5,-2\n1250,1.125\n"
            })
    void everyWayOfSavingATableGivesTheSameValues(String text) throws IOException {
        Table table = read(text, PARAMETERS);

        assertThat(table.numbers().keySet()).containsExactly("k", "air_drag");
        assertThat(table.numbers().values()).containsExactly(new double[] {0.5, 1250}, new double[] {-2, 1.125});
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

        Table table = TableReader.read(file, PARAMETERS, null, List.of());

        assertThat(table.numbers().keySet()).containsExactly("h\u00f6he");
        assertThat(table.numbers().values()).containsExactly(new double[] {1.5});
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            k,drag/1,2              => row 1, column 2: 'drag' is no parameter
            Title//drag/1           => row 3, column 1: 'drag' is no parameter
            k,drag/1,2/k/3          => row 1, column 2: 'drag' is no parameter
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
            k,mass/"1,2/3,4         => row 2: a quotation mark opens a cell
            case,k,drag/a,1,NA/b,1,2 => row 1, column 3: 'drag' is no parameter
            k,drag/1,2/1,3/1,4x     => row 1, column 2: 'drag' is no parameter
            case,drag/a,1           => row 1, column 2: 'drag' is no parameter
            drag/5 kg               => row 1, column 1: 'drag' is no parameter
            k,case/1,"a/b"/x,c      => row 4, column 1: k is 'x'
            1,2/3,4                 => row 1, column 1: values come before any header
            mass,3/k/1              => row 1, column 2: a value stands beside a name
            k,mass/                 => no values below the header
            /                       => it is empty
            """)
    void aMistakeIsNamedByRowAndColumn(String lines, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(lines.replace('/', '\n'), PARAMETERS))
                .withMessageContaining("values.csv")
                .withMessageContaining(message);
    }

    @Test
    void aChosenDecimalMarkSettlesAnAmbiguousCell() throws IOException {
        Path file = save("k;mass\n1,234;1.234\n", "UTF-8");

        assertThat(TableReader.read(file, PARAMETERS, Mark.COMMA, List.of())
                        .numbers()
                        .values())
                .containsExactly(new double[] {1.234}, new double[] {1234});
        assertThat(TableReader.read(file, PARAMETERS, Mark.POINT, List.of())
                        .numbers()
                        .values())
                .containsExactly(new double[] {1234}, new double[] {1.234});
    }

    @Test
    void aWorkbookOrAHugeFileIsRefused() throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("PK\3\4\24\0\0\0\b\0", PARAMETERS))
                .withMessageContaining("save it as CSV");
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(129 << 20);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TableReader.read(huge, PARAMETERS, null, List.of()))
                .withMessageContaining("128 MB");
    }

    @Test
    void aDeclaredLabelIsNotTakenForTheTime() throws IOException {
        Path file = save("subject,hour,sun\n7,0.5,1\n", "UTF-8");

        assertThat(TableReader.read(file, SERIES, null, List.of("subject")).times())
                .containsExactly(0.5);
    }

    @Test
    void columnsOfTextAndDeclaredLabelsAreKeptAsText() throws IOException {
        Path file = save("id;k;note\n007;0,5;\"wet; 1.5\"\n8;2;\n", "UTF-8");

        Table table = TableReader.read(file, PARAMETERS, null, List.of("ID"));

        assertThat(table.numbers()).containsOnlyKeys("k");
        assertThat(table.labels())
                .containsExactly(Map.entry("id", List.of("007", "8")), Map.entry("note", List.of("wet; 1.5", "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,T,sun\n0,-2.5,\n1.5,,120\n1.5,4,0\n",
                "Weather, 2024\nsun;7\n\nHours;t (\u00b0C);SUN;Remarks\nh;\u00b0C;W;\n0;-2,5;NA;cold\n;;;\n1,5;NaN;120;\n1,5;4;0;\n",
                "site,Time (h),T,sun\nroof,0,-2.5,\nroof,1.5,,120\nroof,1.5,4,0\n",
                "hour,time,t,sun\n0,00:00,-2.5,\n1.5,01:30,,120\n1.5,01:30,4,0\n",
                ",hour,T,sun\n0,0,-2.5,\n1,1.5,,120\n2,1.5,4,0\n",
                "\"\",\"t\",\"T\",\"sun\"\n\"1\",0,-2.5,NA\n\"2\",1.5,NA,120\n\"3\",1.5,4,0\n",
                "T,sun,time\n-2.5,,0\n,120,1.5\n4,0,1.5\n",
                "\ttime\tT\tsun\n\t0\t-2,5\n\t1,5\t\t120\n\t1,5\t4\t0\n"
            })
    void aSeriesHasTheTimeFirstAndMayHaveGaps(String text) throws IOException {
        Table table = read(text, SERIES);

        assertThat(table.times()).containsExactly(0, 1.5, 1.5);
        assertThat(table.numbers().keySet()).containsExactly("T", "sun");
        assertThat(table.numbers().values())
                .containsExactly(new double[] {-2.5, Double.NaN, 4}, new double[] {Double.NaN, 120, 0});
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            t,sun/0,1//2,1/1,1      => row 5, column 1: the time goes back from 2.0 in row 4 to 1.0
            t,snu/0,1               => row 1, column 2: 'snu' is no input
            t;x[0,2]/0;1            => row 1, column 2: 'x[0,2]' is no input
            t,sun/,1                => row 2, column 1: the cell for the time is empty
            day,sun/2024-01-01,1    => row 2, column 1: the time is '2024-01-01'
            t,sun/0,1/Total,1       => row 3, column 1: the time is 'Total'
            t,sun/0,dark            => row 2, column 2: sun is 'dark'
            id,time,sun/7,0,1       => row 1, column 1: 'id' is no input
            ,SUN,T/0,1,2            => row 2, column 1: '0' has no name above it
            ,t,sun/0.5,1,2          => row 2, column 1: '0.5' has no name above it
            sun,T/0,1               => row 1, column 1: the first column is the time
            """)
    void aMistakeInASeriesIsNamedByRowAndColumn(String lines, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(lines.replace('/', '\n'), SERIES))
                .withMessageContaining(message);
    }
}
