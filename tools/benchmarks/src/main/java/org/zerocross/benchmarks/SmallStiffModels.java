package org.zerocross.benchmarks;

import org.zerocross.SparseMatrix;

/** Right-hand sides from the test set for IVP solvers of Mazzia and Magherini. sundials.cpp repeats them. */
final class SmallStiffModels {
    private SmallStiffModels() {}

    static void robertson(double t, double[] y, double[] yd) {
        yd[0] = 1e4 * y[1] * y[2] - 0.04 * y[0];
        yd[2] = 3e7 * y[1] * y[1];
        yd[1] = -yd[0] - yd[2];
    }

    static void robertsonConserved(double t, double[] y, double[] yd) {
        yd[0] = 1e4 * y[1] * y[2] - 0.04 * y[0];
        yd[1] = -yd[0] - 3e7 * y[1] * y[1];
        yd[2] = y[0] + y[1] + y[2] - 1;
    }

    static void hires(double t, double[] y, double[] yd) {
        yd[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
        yd[1] = 1.71 * y[0] - 8.75 * y[1];
        yd[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
        yd[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
        yd[4] = -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6];
        yd[5] = -280 * y[5] * y[7] + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
        yd[6] = 280 * y[5] * y[7] - 1.81 * y[6];
        yd[7] = -yd[6];
    }

    static void pollution(double t, double[] y, double[] yd) {
        double r0 = 0.35 * y[0];
        double r1 = 26.6 * y[1] * y[3];
        double r2 = 12300 * y[4] * y[1];
        double r3 = 0.00086 * y[6];
        double r4 = 0.00082 * y[6];
        double r5 = 15000 * y[6] * y[5];
        double r6 = 0.00013 * y[8];
        double r7 = 24000 * y[8] * y[5];
        double r8 = 16500 * y[10] * y[1];
        double r9 = 9000 * y[10] * y[0];
        double r10 = 0.022 * y[12];
        double r11 = 12000 * y[9] * y[1];
        double r12 = 1.88 * y[13];
        double r13 = 16300 * y[0] * y[5];
        double r14 = 4.8e6 * y[2];
        double r15 = 0.00035 * y[3];
        double r16 = 0.0175 * y[3];
        double r17 = 1e8 * y[15];
        double r18 = 4.44e11 * y[15];
        double r19 = 1240 * y[16] * y[5];
        double r20 = 2.1 * y[18];
        double r21 = 5.78 * y[18];
        double r22 = 0.0474 * y[0] * y[3];
        double r23 = 1780 * y[18] * y[0];
        double r24 = 3.12 * y[19];
        yd[0] = r1 + r2 + r8 + r10 + r11 + r21 + r24 - r0 - r9 - r13 - r22 - r23;
        yd[1] = r0 + r20 - r1 - r2 - r8 - r11;
        yd[2] = r0 + r16 + r18 + r21 - r14;
        yd[3] = r14 - r1 - r15 - r16 - r22;
        yd[4] = 2 * r3 + r5 + r6 + r12 + r19 - r2;
        yd[5] = r2 + 2 * r17 - r5 - r7 - r13 - r19;
        yd[6] = r12 - r3 - r4 - r5;
        yd[7] = r3 + r4 + r5 + r6;
        yd[8] = -r6 - r7;
        yd[9] = r6 + r8 - r11;
        yd[10] = r7 + r10 - r8 - r9;
        yd[11] = r8;
        yd[12] = r9 - r10;
        yd[13] = r11 - r12;
        yd[14] = r13;
        yd[15] = r15 - r17 - r18;
        yd[16] = -r19;
        yd[17] = r19;
        yd[18] = r22 + r24 - r20 - r21 - r23;
        yd[19] = r23 - r24;
    }

    static void amplifier(double t, double[] y, double[] yd) {
        double a = 1e-6 * (Math.exp((y[1] - y[2]) / 0.026) - 1);
        double b = 1e-6 * (Math.exp((y[4] - y[5]) / 0.026) - 1);
        yd[0] = (y[0] - 0.1 * Math.sin(200 * Math.PI * t)) / 1000;
        yd[1] = (2 * y[1] - 6) / 9000 + 0.01 * a;
        yd[2] = y[2] / 9000 - a;
        yd[3] = (y[3] - 6) / 9000 + 0.99 * a;
        yd[4] = (2 * y[4] - 6) / 9000 + 0.01 * b;
        yd[5] = y[5] / 9000 - b;
        yd[6] = (y[6] - 6) / 9000 + 0.99 * b;
        yd[7] = y[7] / 9000;
    }

    static SparseMatrix amplifierCapacitors() {
        SparseMatrix.Builder mass = SparseMatrix.builder(8).add(2, 2, -2e-6).add(5, 5, -4e-6);
        for (int i = 0; i < 8; i += 3) {
            double capacitance = 1e-6 * (1 + 2 * i / 3.0);
            mass.add(i, i, -capacitance).add(i, i + 1, capacitance);
            mass.add(i + 1, i, capacitance).add(i + 1, i + 1, -capacitance);
        }
        return mass.build();
    }
}
