package org.zerocross.spark;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.zerocross.Result;
import org.zerocross.runtime.ensemble.MemberResult;
import scala.jdk.javaapi.CollectionConverters;

/** The standard row of a member. Users' names are keys, not columns, so that none can clash with a fixed column. */
final class FinalStateRows {
    static final StructType SCHEMA = new StructType()
            .add("member", DataTypes.LongType, false)
            .add("parameters", DataTypes.createMapType(DataTypes.StringType, DataTypes.DoubleType, false), false)
            .add("status", DataTypes.StringType, false)
            .add("t", DataTypes.DoubleType)
            .add("y", DataTypes.createArrayType(DataTypes.DoubleType, false))
            .add("message", DataTypes.StringType);

    private FinalStateRows() {}

    static Row of(MemberResult member) {
        return RowFactory.create(
                member.member().index(),
                CollectionConverters.asScala(member.parameters()),
                member.status().name(),
                member.result().map(Result::finalTime).orElse(null),
                member.result().map(Result::finalState).orElse(null),
                member.failure().map(Throwable::toString).orElse(null));
    }
}
