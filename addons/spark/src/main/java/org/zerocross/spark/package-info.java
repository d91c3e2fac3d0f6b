/** Ensembles on Apache Spark. */
@org.jspecify.annotations.NullMarked
package org.zerocross.spark;
