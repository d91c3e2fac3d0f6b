package org.zerocross.spark;

import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.zerocross.runtime.ensemble.MemberResult;

/** What a task does: it runs its members one at a time, as Spark asks for their rows. */
record PartitionRun<T>(SparkEnsemble.Recipe recipe, PluginShipment plugins, MapFunction<MemberResult, T> mapper)
        implements MapPartitionsFunction<Long, T> {
    @Override
    public Iterator<T> call(Iterator<Long> indices) {
        LongFunction<MemberResult> runner = plugins.installIn(recipe.build()).runner();
        TaskContext task = TaskContext.get();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return indices.hasNext();
            }

            @Override
            public T next() {
                MemberResult result = runner.apply(indices.next());
                // A member cut short because its task was killed must not become a row.
                if (task.isInterrupted()) {
                    throw new CancellationException("The task was killed");
                }
                // Any other interrupt is the model's own, and must not stop the next member too.
                Thread.interrupted();
                return valueOf(result);
            }
        };
    }

    private T valueOf(MemberResult result) {
        try {
            return mapper.call(result);
        } catch (Exception e) {
            throw new IllegalStateException(
                    "The mapper failed on member " + result.member().index() + ": " + e, e);
        }
    }
}
