package org.zerocross.benchmarks;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.Matrix;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolver;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.zerocross.solvers.stiff.linear.BandIterationMatrix;
import org.zerocross.solvers.stiff.linear.BandShape;
import org.zerocross.solvers.stiff.linear.IterationMatrix;
import org.zerocross.solvers.stiff.linear.Vectors;

/**
 * (I - c J) x = b in each library, with every buffer reused that the library lets one reuse. The libraries are handed
 * the matrix ready made, while ours forms it each time. EJML's sparse LU, which is real only, stands in for a banded one.
 */
final class LinearSystem {
    private static final int SOLVES = 8;
    private static final double RE = 0.16;
    private static final double IM = 0.18;

    private final int size;
    private final IterationMatrix ours;
    private final double[][] re;
    private final double[][] im;
    private final double[] b;

    LinearSystem(BandShape shape, double[][] jacobian, double[] b) {
        this.b = b;
        size = b.length;
        ours = BandIterationMatrix.allocate(shape, false, true);
        re = new double[size][size];
        im = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                ours.jacobian().set(i, j, jacobian[i][j]);
                re[i][j] = (i == j ? 1 : 0) - RE * jacobian[i][j];
                im[i][j] = -IM * jacobian[i][j];
            }
        }
    }

    Supplier<double[]> oursReal() {
        double[] x = new double[size];
        return () -> {
            ours.factorise(RE);
            for (int solve = 0; solve < SOLVES; solve++) {
                Vectors.copy(b, x);
                ours.solve(x);
            }
            return x;
        };
    }

    Supplier<double[]> oursComplex() {
        double[] x = new double[size];
        double[] xIm = new double[size];
        return () -> {
            ours.factorise(RE, IM);
            for (int solve = 0; solve < SOLVES; solve++) {
                Vectors.copy(b, x);
                Arrays.fill(xIm, 0);
                ours.solve(x, xIm);
            }
            return x;
        };
    }

    Supplier<double[]> commonsMathReal() {
        Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(re);
        RealVector right = new ArrayRealVector(b);
        return () -> {
            DecompositionSolver solver = new LUDecomposition(matrix).getSolver();
            RealVector x = right;
            for (int solve = 0; solve < SOLVES; solve++) {
                x = solver.solve(right);
            }
            return x.toArray();
        };
    }

    Supplier<double[]> commonsMathComplex() {
        Complex[][] entries = new Complex[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                entries[i][j] = new Complex(re[i][j], im[i][j]);
            }
        }
        Array2DRowFieldMatrix<Complex> matrix = new Array2DRowFieldMatrix<>(entries);
        FieldVector<Complex> right =
                new ArrayFieldVector<>(Arrays.stream(b).mapToObj(Complex::new).toArray(Complex[]::new));
        double[] real = new double[size];
        return () -> {
            FieldDecompositionSolver<Complex> solver = new FieldLUDecomposition<>(matrix).getSolver();
            FieldVector<Complex> x = right;
            for (int solve = 0; solve < SOLVES; solve++) {
                x = solver.solve(right);
            }
            for (int i = 0; i < size; i++) {
                real[i] = x.getEntry(i).getReal();
            }
            return real;
        };
    }

    Supplier<double[]> ejmlReal() {
        return ejml(LinearSolverFactory_DDRM.lu(size), new DMatrixRMaj(re));
    }

    Supplier<double[]> ejmlSparse() {
        DMatrixSparseCSC matrix =
                DConvertMatrixStruct.convert(new DMatrixRMaj(re), new DMatrixSparseCSC(size, size), 0);
        return ejml(LinearSolverFactory_DSCC.lu(FillReducing.NONE), matrix);
    }

    private <M extends Matrix> Supplier<double[]> ejml(LinearSolver<M, DMatrixRMaj> solver, M matrix) {
        DMatrixRMaj right = new DMatrixRMaj(b);
        DMatrixRMaj x = new DMatrixRMaj(size, 1);
        return () -> {
            factoriseAndSolve(solver, matrix, right, x);
            return x.data;
        };
    }

    Supplier<double[]> ejmlComplex() {
        ZMatrixRMaj matrix = new ZMatrixRMaj(size, size);
        ZMatrixRMaj right = new ZMatrixRMaj(size, 1);
        for (int i = 0; i < size; i++) {
            right.set(i, 0, b[i], 0);
            for (int j = 0; j < size; j++) {
                matrix.set(i, j, re[i][j], im[i][j]);
            }
        }
        LinearSolver<ZMatrixRMaj, ZMatrixRMaj> solver = LinearSolverFactory_ZDRM.lu(size);
        ZMatrixRMaj x = new ZMatrixRMaj(size, 1);
        double[] real = new double[size];
        return () -> {
            factoriseAndSolve(solver, matrix, right, x);
            for (int i = 0; i < size; i++) {
                real[i] = x.getReal(i, 0);
            }
            return real;
        };
    }

    private static <M extends Matrix, V extends Matrix> void factoriseAndSolve(
            LinearSolver<M, V> solver, M matrix, V right, V x) {
        solver.setA(matrix);
        for (int solve = 0; solve < SOLVES; solve++) {
            solver.solve(right, x);
        }
    }
}
