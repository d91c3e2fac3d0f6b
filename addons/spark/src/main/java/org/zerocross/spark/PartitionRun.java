package org.zerocross.spark;

import java.io.IOError;
import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Set;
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
        KillWatch watch = KillWatch.over(TaskContext.get());
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return indices.hasNext();
            }

            @Override
            public T next() {
                long index = indices.next();
                MemberResult result = watch.run(() -> runner.apply(index));
                Throwable failure = result.failure().orElse(null);
                if (failure != null && liesWithTheExecutor(failure)) {
                    throw new IllegalStateException(
                            "Member " + index + " could not run on this executor: " + failure, failure);
                }
                return valueOf(result);
            }
        };
    }

    /** A missing class or an unreadable file says nothing of the member, and another attempt may succeed. */
    private static boolean liesWithTheExecutor(Throwable failure) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            if (cause instanceof LinkageError
                    || cause instanceof ClassNotFoundException
                    || cause instanceof IOException
                    || cause instanceof IOError) {
                return true;
            }
        }
        return false;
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
