package org.zerocross.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.zerocross.runtime.ensemble.Ensemble;
import org.zerocross.runtime.ensemble.MemberResult;

/**
 * An {@link Ensemble} as a Spark dataset. Only indices travel: each task builds the ensemble from a recipe and runs a
 * range of its members, so a task that is retried gives the same rows again. Spark supplies the threads and the
 * progress display, in place of the ensemble's {@code num_threads} and listener.
 */
public final class SparkEnsemble {
    /** Builds the same ensemble on the driver and in every task. Whatever it captures must be serializable. */
    @FunctionalInterface
    public interface Recipe extends Serializable {
        /** Returns a new ensemble. */
        Ensemble build();
    }

    /** More tasks than cores even out members of unequal cost. */
    private static final int PARTITIONS_PER_CORE = 4;
    /** Bounds the work that a lost executor takes with it, and serves executors that join later. */
    private static final long MEMBERS_PER_PARTITION = 1_000_000;

    private static final int MOST_DEFAULT_PARTITIONS = 100_000;

    private final SparkSession spark;
    private final Recipe recipe;
    private final List<Path> plugins = new ArrayList<>();
    private int partitions;

    private SparkEnsemble(SparkSession spark, Recipe recipe) {
        this.spark = spark;
        this.recipe = recipe;
    }

    /** Returns the recipe's ensemble on a classic session, one that has a {@code SparkContext}. Nothing runs yet. */
    public static SparkEnsemble of(SparkSession spark, Recipe recipe) {
        return new SparkEnsemble(spark, recipe);
    }

    /**
     * Adds plugin jars, or folders of them, that lie on the driver. They are sent to the executors with the libraries
     * of their {@code Class-Path}, and the solver is looked up among them and the built-in solvers, in place of the
     * ensemble's own registry.
     */
    public SparkEnsemble plugins(Path... jarsOrFolders) {
        plugins.addAll(List.of(jarsOrFolders));
        return this;
    }

    /** Sets the number of tasks. The default is four for each core, or one for each million members if that is more. */
    public SparkEnsemble partitions(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("partitions must be at least 1, but is " + count);
        }
        partitions = count;
        return this;
    }

    /**
     * Returns a row for each member, with the columns {@code member}, {@code parameters} (a map), {@code status},
     * {@code t}, {@code y} (an array) and {@code message}. A member that never began has null for {@code t} and
     * {@code y}; one that succeeded has a null message.
     *
     * @throws IllegalArgumentException as {@link #map} does
     */
    public Dataset<Row> finalStates() {
        return map(FinalStateRows::of, Encoders.row(FinalStateRows.SCHEMA));
    }

    /**
     * Returns each member's value, partitioned in member order. As with any dataset, every action runs the members
     * again unless it is cached. An exception from the mapper fails the task, and so does a linkage or I/O error in a
     * member.
     *
     * @throws IllegalArgumentException if a plugin is missing or refused, or the solver is unknown or refuses an option
     */
    public <T> Dataset<T> map(MapFunction<MemberResult, T> mapper, Encoder<T> encoder) {
        PluginShipment shipment = PluginShipment.send(plugins, spark.sparkContext());
        Ensemble ensemble = shipment.installIn(recipe.build());
        // A mistake in the settings shows here, once, and not in every task.
        ensemble.runner();
        long size = ensemble.size();
        return spark.range(0, size, 1, partitions > 0 ? partitions : defaultPartitions(size))
                .mapPartitions(new PartitionRun<>(recipe, shipment, mapper), encoder);
    }

    private int defaultPartitions(long size) {
        long forCores = (long) PARTITIONS_PER_CORE * spark.sparkContext().defaultParallelism();
        long forSize = Math.min(size / MEMBERS_PER_PARTITION, MOST_DEFAULT_PARTITIONS);
        return (int) Math.max(1, Math.min(size, Math.max(forCores, forSize)));
    }
}
