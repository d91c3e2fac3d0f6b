/**
 * Sparse linear algebra that knows nothing of problems or solvers. A {@code SparsePattern} says where a matrix has
 * entries and colours its columns; a {@code SparseLu} orders it, factorises it and solves with it.
 */
package org.zerocross.linear;
