package org.zerocross.bseries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The counts are OEIS A000081 and A000055; m_n, the orderings and the indices are those of pybs. */
class TreesTest {
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1, 1, 0, 0",
        "2, 1, 1, 0, 1, 1",
        "3, 2, 1, 1, 1, 2",
        "4, 4, 2, 1, 3, 4",
        "5, 9, 3, 3, 6, 8",
        "6, 20, 6, 4, 16, 17",
        "7, 48, 11, 11, 37, 37",
        "8, 115, 23, 19, 96, 85",
        "9, 286, 47, 47, 239, 200",
        "10, 719, 106, 97, 622, 486",
        "11, 1842, 235, 235, 1607, 1205",
        "12, 4766, 551, 531, 4235, 3047"
    })
    void generatesAsManyAsItCounts(int order, int rooted, int free, int nonSuperfluous, int pairs, int below) {
        assertListedAndCounted(Trees.ROOTED, order, rooted);
        assertListedAndCounted(Trees.FREE, order, free);
        assertListedAndCounted(Trees.NON_SUPERFLUOUS, order, nonSuperfluous);
        assertThat(Trees.countPairs(order)).isEqualTo(pairs);
        assertThat(TreePair.ofTotalOrder(order)).hasSize(pairs);
        assertThat(Trees.ROOTED.countBelow(order)).isEqualTo(below);
    }

    private static <T extends Comparable<T>> void assertListedAndCounted(Trees<T> trees, int order, int count) {
        assertThat(trees.count(order)).isEqualTo(count);
        assertThat(trees.ofOrder(order)).hasSize(count).isSorted().isSameAs(trees.ofOrder(order));
        assertThat(trees.ofOrder(order).stream().distinct().count()).isEqualTo(count);
    }

    @Test
    void countsBeyondWhatItLists() {
        assertThat(Trees.countPairs(13)).isEqualTo(11185);
        assertThat(Trees.ROOTED.count(30)).isEqualTo(354_426_847_597L);
        assertThat(Trees.FREE.count(30)).isEqualTo(14_830_871_802L);
    }

    @Test
    void ordersRunFromTallToBushy() {
        assertThat(text(Trees.ROOTED.ofOrder(4))).isEqualTo("[[[[]]]] [[[],[]]] [[],[[]]] [[],[],[]]");
        assertThat(text(Trees.ROOTED.ofOrder(5)))
                .isEqualTo("[[[[[]]]]] [[[[],[]]]] [[[],[[]]]] [[[],[],[]]] [[],[[[]]]] [[],[[],[]]] [[[]],[[]]]"
                        + " [[],[],[[]]] [[],[],[],[]]");
    }

    @Test
    void freeTreesAreRootedAtTheCentroid() {
        assertThat(text(Trees.FREE.ofOrder(6)))
                .isEqualTo("[[[]],[[[]]]] [[[]],[[],[]]] [[],[],[[],[]]] [[],[[]],[[]]] [[],[],[],[[]]]"
                        + " [[],[],[],[],[]]");
        assertThat(Trees.FREE.ofOrder(6))
                .map(FreeTree::isSuperfluous)
                .containsExactly(true, false, true, false, false, false);
    }

    @Test
    void indicesCountFromOneOverAllOrdersAndFromZeroWithinOne() {
        RootedTree tree = RootedTree.parse("[[],[[]]]");
        assertThat(Trees.ROOTED.index(tree)).isEqualTo(7);
        assertThat(Trees.ROOTED.indexWithinOrder(tree)).isEqualTo(2);
        assertThat(text(IntStream.rangeClosed(1, 4)
                        .mapToObj(Trees.NON_SUPERFLUOUS::withIndex)
                        .toList()))
                .isEqualTo("[] [[],[]] [[],[],[]] [[[]],[[]]]");
    }

    @Test
    void withIndexInvertsIndex() {
        for (int i = 1; i <= 400; i++) {
            assertThat(Trees.ROOTED.index(Trees.ROOTED.withIndex(i))).isEqualTo(i);
            assertThat(Trees.FREE.index(Trees.FREE.withIndex(i))).isEqualTo(i);
            assertThat(Trees.NON_SUPERFLUOUS.index(Trees.NON_SUPERFLUOUS.withIndex(i)))
                    .isEqualTo(i);
        }
    }

    @Test
    void partitionGroupsTheMembersOfEachFreeTree() {
        var groups = FreeTree.partition(Trees.ROOTED.ofOrder(8));
        assertThat(groups.keySet()).containsExactlyElementsOf(Trees.FREE.ofOrder(8));
        groups.forEach((free, members) -> assertThat(free.members()).isEqualTo(members));
    }

    @Test
    void graftingLeavesYieldsTheNextOrder() {
        assertThat(text(RootedTree.parse("[[],[]]").graftLeaf())).isEqualTo("[[],[[]]] [[],[],[]]");
        assertThat(Trees.ROOTED.ofOrder(7).stream()
                        .flatMap(tree -> tree.graftLeaf().stream())
                        .distinct()
                        .sorted())
                .containsExactlyElementsOf(Trees.ROOTED.ofOrder(8));
    }

    /** There are n^(n-1) labelled rooted trees (Cayley), and (n-1)! whose labels rise from the root. */
    @Test
    void densityAndSymmetryCountTheLabellings() {
        BigInteger factorial = BigInteger.valueOf(362_880);
        BigInteger labelled = BigInteger.ZERO;
        BigInteger rising = BigInteger.ZERO;
        for (RootedTree tree : Trees.ROOTED.ofOrder(9)) {
            labelled = labelled.add(factorial.divide(tree.symmetry()));
            rising = rising.add(factorial.divide(tree.symmetry().multiply(tree.density())));
        }
        assertThat(labelled).isEqualTo(BigInteger.valueOf(9).pow(8));
        assertThat(rising).isEqualTo(40_320);
    }

    @Test
    void parsingInvertsPrintingWhateverTheOrderOfChildren() {
        assertThat(RootedTree.parse(" [ [[]], [] ] ")).hasToString("[[],[[]]]");
        assertThat(Trees.ROOTED.ofOrder(7)).allMatch(tree -> tree.equals(RootedTree.parse(tree.toString())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[", "]", "[]]", "[][]", "[],[]", "[[],]", "[,[]]", "[[][]]", "[x]"})
    void refusesTextThatIsNoTree(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RootedTree.parse(text))
                .withMessageStartingWith("Not a tree");
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Trees.FREE.ofOrder(40))
                .withMessageContaining("1 to 16, not 40");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Trees.ROOTED.count(101))
                .withMessageContaining("1 to 100");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Trees.ROOTED.withIndex(0))
                .withMessageContaining("not 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RootedTree.parse("[".repeat(100_000) + "]".repeat(100_000)))
                .withMessageContaining("200 vertices");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Trees.NON_SUPERFLUOUS.index(FreeTree.of(RootedTree.parse("[[]]"))))
                .withMessageContaining("not a non-superfluous tree");
    }

    private static String text(List<?> trees) {
        return trees.stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}
