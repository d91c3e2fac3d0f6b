package org.zerocross.cli.analyze;

import java.util.concurrent.Callable;
import org.zerocross.bseries.FreeTree;
import org.zerocross.bseries.RootedTree;
import org.zerocross.bseries.Trees;
import org.zerocross.cli.console.Exit;
import org.zerocross.cli.text.AlignedText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Counts or lists trees. */
@Command(name = "trees", description = "Counts the rooted, free and non-superfluous trees of each order, and m_n.")
public final class TreesCommand implements Callable<Integer> {
    @Parameters(paramLabel = "N", description = "The highest order, 1 to " + Trees.MAX_ORDER + ".")
    private int order;

    @Option(names = "--list", description = "Lists the rooted trees of order N in place of the counts.")
    private boolean list;

    @Override
    public Integer call() {
        if (order < 1 || order > Trees.MAX_ORDER) {
            throw new IllegalArgumentException("N must be 1 to " + Trees.MAX_ORDER + ", not " + order
                    + (order < 1 ? "" : ": that order has too many trees to enumerate"));
        }
        (list ? rootedTrees() : counts()).print(System.out);
        return Exit.DONE;
    }

    private AlignedText counts() {
        AlignedText table = new AlignedText().row("Order", "Rooted", "Free", "Non-superfluous", "m_n");
        for (int n = 1; n <= order; n++) {
            table.row(
                    Integer.toString(n),
                    Trees.ROOTED.count(n).toString(),
                    Trees.FREE.count(n).toString(),
                    Trees.NON_SUPERFLUOUS.count(n).toString(),
                    Trees.countPairs(n).toString());
        }
        return table;
    }

    private AlignedText rootedTrees() {
        AlignedText table = new AlignedText().row("Index", "Tree", "Density", "Symmetry", "Free tree");
        int index = Trees.ROOTED.countBelow(order).intValueExact();
        for (RootedTree tree : Trees.ROOTED.ofOrder(order)) {
            FreeTree free = FreeTree.of(tree);
            table.row(
                    Integer.toString(++index),
                    tree.toString(),
                    tree.density().toString(),
                    tree.symmetry().toString(),
                    free + (free.isSuperfluous() ? " superfluous" : ""));
        }
        return table;
    }
}
