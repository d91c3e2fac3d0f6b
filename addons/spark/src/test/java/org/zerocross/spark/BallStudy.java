package org.zerocross.spark;

import org.apache.spark.sql.SparkSession;
import org.zerocross.runtime.ensemble.Ensemble;

/** The application in the manual. */
final class BallStudy {
    private BallStudy() {}

    static Ensemble balls() {
        return Ensemble.of(2000, member -> new RandomBall(member, 0.6), 3.0).seed(42);
    }

    static void save(SparkSession spark, String folder) {
        SparkEnsemble.of(spark, BallStudy::balls).finalStates().write().parquet(folder);
    }
}
