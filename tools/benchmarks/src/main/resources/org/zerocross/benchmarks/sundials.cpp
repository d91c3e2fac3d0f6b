// SUNDIALS CVODE (BDF) and IDA on the problems of StiffWorkload.java, with dense, banded or KLU factors.
// Usage: peer PROBLEM RTOL ATOL SECONDS. It solves once, and again until the seconds are up. It prints the time of the
// best solve, the evaluations of one, and the final state.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <map>
#include <string>
#include <vector>

#include <cvode/cvode.h>
#include <ida/ida.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_band.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunlinsol/sunlinsol_klu.h>

using Vector = std::vector<double>;
enum Structure { DENSE, BANDED, SPARSE };

struct Problem {
    Vector y0;
    double end;
    void (*rhs)(double t, const double* y, double* yd);
    Structure structure = DENSE;
    // For a DAE: replaces f by M yd - f.
    void (*residual)(const double* yd, double* f) = nullptr;
    // For a DAE whose start is not consistent: 1 for each differential variable. Otherwise its slope.
    Vector differential, yd0;
};

static int size;
static long evaluations;

static void robertson(double t, const double* y, double* yd) {
    yd[0] = 1e4 * y[1] * y[2] - 0.04 * y[0];
    yd[2] = 3e7 * y[1] * y[1];
    yd[1] = -yd[0] - yd[2];
}

static void robertsonConserved(double t, const double* y, double* yd) {
    yd[0] = 1e4 * y[1] * y[2] - 0.04 * y[0];
    yd[1] = -yd[0] - 3e7 * y[1] * y[1];
    yd[2] = y[0] + y[1] + y[2] - 1;
}

static void hires(double t, const double* y, double* yd) {
    yd[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
    yd[1] = 1.71 * y[0] - 8.75 * y[1];
    yd[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
    yd[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
    yd[4] = -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6];
    yd[5] = -280 * y[5] * y[7] + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
    yd[6] = 280 * y[5] * y[7] - 1.81 * y[6];
    yd[7] = -yd[6];
}

static void pollution(double t, const double* y, double* yd) {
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

static void amplifier(double t, const double* y, double* yd) {
    double a = 1e-6 * (exp((y[1] - y[2]) / 0.026) - 1);
    double b = 1e-6 * (exp((y[4] - y[5]) / 0.026) - 1);
    yd[0] = (y[0] - 0.1 * sin(200 * M_PI * t)) / 1000;
    yd[1] = (2 * y[1] - 6) / 9000 + 0.01 * a;
    yd[2] = y[2] / 9000 - a;
    yd[3] = (y[3] - 6) / 9000 + 0.99 * a;
    yd[4] = (2 * y[4] - 6) / 9000 + 0.01 * b;
    yd[5] = y[5] / 9000 - b;
    yd[6] = (y[6] - 6) / 9000 + 0.99 * b;
    yd[7] = y[7] / 9000;
}

static void conservation(const double* yd, double* f) {
    f[0] = yd[0] - f[0], f[1] = yd[1] - f[1], f[2] = -f[2];
}

static void capacitors(const double* yd, double* f) {
    for (int i = 0; i < 8; i += 3) {
        double current = 1e-6 * (1 + 2 * i / 3.0) * (yd[i + 1] - yd[i]);
        f[i] = current - f[i], f[i + 1] = -current - f[i + 1];
    }
    f[2] = -2e-6 * yd[2] - f[2], f[5] = -4e-6 * yd[5] - f[5];
}

static void instantInhibitor(const double* yd, double* f) {
    for (int i = 0; i < size; i += 2) {
        f[i] = yd[i] - f[i], f[i + 1] = -f[i + 1];
    }
}

static Vector lineStart(int points) {
    Vector y(2 * points, 3);
    for (int i = 0; i < points; i++) {
        y[2 * i] = 1 + 0.5 * sin(2 * M_PI * (i + 1) / (points + 1));
    }
    return y;
}

static void line(double, const double* y, double* yd) {
    double diffusion = 0.02 * (size / 2 + 1) * (size / 2 + 1);
    for (int i = 0, last = size - 2; i <= last; i += 2) {
        double u = y[i], v = y[i + 1], reaction = u * u * v - 3 * u;
        yd[i] = 1 - u + reaction + diffusion * ((i > 0 ? y[i - 2] : 1) - 2 * u + (i < last ? y[i + 2] : 1));
        yd[i + 1] = diffusion * ((i > 0 ? y[i - 1] : 3) - 2 * v + (i < last ? y[i + 3] : 3)) - reaction;
    }
}

constexpr int SIDE = 100;
constexpr double DIFFUSION = 0.02 * SIDE * SIDE;

static int cell(int row, int column) {
    return 2 * ((row + SIDE) % SIDE * SIDE + (column + SIDE) % SIDE);
}

static Vector planeStart() {
    Vector y(2 * SIDE * SIDE);
    for (int row = 0; row < SIDE; row++) {
        for (int column = 0; column < SIDE; column++) {
            double a = (double) row / SIDE, b = (double) column / SIDE;
            y[cell(row, column)] = 0.5 + 11 * a * pow(1 - a, 1.5) * b * (1 - b);
            y[cell(row, column) + 1] = 27 * b * pow(1 - b, 1.5);
        }
    }
    return y;
}

static void plane(double, const double* y, double* yd) {
    for (int row = 0; row < SIDE; row++) {
        for (int column = 0; column < SIDE; column++) {
            int i = cell(row, column), n = cell(row - 1, column), s = cell(row + 1, column);
            int w = cell(row, column - 1), e = cell(row, column + 1);
            double u = y[i], v = y[i + 1], reaction = u * u * v - 3 * u;
            yd[i] = 1 - u + reaction + DIFFUSION * (y[n] + y[s] + y[w] + y[e] - 4 * u);
            yd[i + 1] = DIFFUSION * (y[n + 1] + y[s + 1] + y[w + 1] + y[e + 1] - 4 * v) - reaction;
        }
    }
}

// Writes sign J, with shift added to the diagonal of u, column by column with rising rows.
static int planeJacobian(const double* y, double sign, double shift, SUNMatrix matrix) {
    sunindextype *starts = SM_INDEXPTRS_S(matrix), *rows = SM_INDEXVALS_S(matrix), at = 0;
    for (int j = 0; j < size; j++) {
        int species = j % 2, i = j - species, row = j / 2 / SIDE, column = j / 2 % SIDE;
        double reaction = species == 0 ? 2 * y[i] * y[i + 1] - 3 : y[i] * y[i];
        std::pair<int, double> entries[] = {
            {cell(row - 1, column) + species, DIFFUSION},
            {cell(row, column - 1) + species, DIFFUSION},
            {i, reaction - (species == 0 ? 1 + 4 * DIFFUSION - sign * shift : 0)},
            {i + 1, -reaction - (species == 1 ? 4 * DIFFUSION : 0)},
            {cell(row, column + 1) + species, DIFFUSION},
            {cell(row + 1, column) + species, DIFFUSION}};
        std::sort(entries, entries + 6);
        starts[j] = at;
        for (auto [index, value] : entries) {
            rows[at] = index;
            SM_DATA_S(matrix)[at++] = sign * value;
        }
    }
    starts[size] = at;
    return 0;
}

static Vector everyOther(int count) {
    Vector marks(count);
    for (int i = 0; i < count; i += 2) {
        marks[i] = 1;
    }
    return marks;
}

static const std::map<std::string, Problem> PROBLEMS = {
    {"ROBERTSON", {{1, 0, 0}, 1e5, robertson}},
    {"HIRES", {{1, 0, 0, 0, 0, 0, 0, 0.0057}, 321.8122, hires}},
    {"POLLUTION", {{0, 0.2, 0, 0.04, 0, 0, 0.1, 0.3, 0.01, 0, 0, 0, 0, 0, 0, 0, 0.007, 0, 0, 0}, 60, pollution}},
    {"LINE", {lineStart(250), 10, line, BANDED}},
    {"PLANE", {planeStart(), 10, plane, SPARSE}},
    {"ROBERTSON_DAE", {{1, 0, 0}, 1e5, robertsonConserved, DENSE, conservation, {}, {-0.04, 0.04, 0}}},
    {"AMPLIFIER",
     {{0, 3, 3, 6, 3, 3, 6, 0}, 0.2, amplifier, DENSE, capacitors, {},
      {51.338775, 51.338775, -500.0 / 3, -24.9757667, -24.9757667, -250.0 / 3, -10.00564453, -10.00564453}}},
    {"SHORT_LINE_DAE", {lineStart(10), 10, line, DENSE, instantInhibitor, everyOther(20)}},
    {"LINE_DAE", {lineStart(250), 10, line, BANDED, instantInhibitor, everyOther(500)}},
    {"PLANE_DAE", {planeStart(), 3, plane, SPARSE, instantInhibitor, everyOther(2 * SIDE * SIDE)}}};

static const Problem* problem;

static void runCvode(N_Vector y, SUNLinearSolver lu, SUNMatrix matrix, double rtol, double atol, SUNContext context) {
    void* cvode = CVodeCreate(CV_BDF, context);
    CVodeInit(cvode, [](double t, N_Vector y, N_Vector yd, void*) {
        evaluations++;
        problem->rhs(t, NV_DATA_S(y), NV_DATA_S(yd));
        return 0;
    }, 0, y);
    CVodeSStolerances(cvode, rtol, atol);
    CVodeSetLinearSolver(cvode, lu, matrix);
    if (problem->structure == SPARSE) {
        CVodeSetJacFn(cvode, [](double, N_Vector y, N_Vector, SUNMatrix j, void*, N_Vector, N_Vector, N_Vector) {
            return planeJacobian(NV_DATA_S(y), 1, 0, j);
        });
    }
    CVodeSetMaxNumSteps(cvode, 1000000);
    double t;
    CVode(cvode, problem->end, y, &t, CV_NORMAL);
    CVodeFree(&cvode);
}

static void runIda(N_Vector y, SUNLinearSolver lu, SUNMatrix matrix, double rtol, double atol, SUNContext context) {
    Vector slope = problem->yd0, marks = problem->differential;
    slope.resize(size);
    N_Vector yd = N_VMake_Serial(size, slope.data(), context);
    void* ida = IDACreate(context);
    IDAInit(ida, [](double t, N_Vector y, N_Vector yd, N_Vector r, void*) {
        evaluations++;
        problem->rhs(t, NV_DATA_S(y), NV_DATA_S(r));
        problem->residual(NV_DATA_S(yd), NV_DATA_S(r));
        return 0;
    }, 0, y, yd);
    IDASStolerances(ida, rtol, atol);
    IDASetLinearSolver(ida, lu, matrix);
    if (problem->structure == SPARSE) {
        IDASetJacFn(ida, [](double, double shift, N_Vector y, N_Vector, N_Vector, SUNMatrix j, void*, N_Vector,
                            N_Vector, N_Vector) { return planeJacobian(NV_DATA_S(y), -1, shift, j); });
    }
    IDASetMaxNumSteps(ida, 1000000);
    if (!marks.empty()) {
        N_Vector id = N_VMake_Serial(size, marks.data(), context);
        IDASetId(ida, id);
        IDACalcIC(ida, IDA_YA_YDP_INIT, 0.01 * problem->end);
        N_VDestroy(id);
    }
    double t;
    IDASolve(ida, problem->end, &t, y, yd, IDA_NORMAL);
    IDAFree(&ida);
    N_VDestroy(yd);
}

// Creates a solver, as the Java side does in each solve. A run that fails ends short of the reference.
static Vector solve(double rtol, double atol, SUNContext context) {
    Vector state = problem->y0;
    N_Vector y = N_VMake_Serial(size, state.data(), context);
    SUNMatrix matrix;
    SUNLinearSolver lu;
    if (problem->structure == DENSE) {
        lu = SUNLinSol_Dense(y, matrix = SUNDenseMatrix(size, size, context), context);
    } else if (problem->structure == BANDED) {
        lu = SUNLinSol_Band(y, matrix = SUNBandMatrix(size, 2, 2, context), context);
    } else {
        lu = SUNLinSol_KLU(y, matrix = SUNSparseMatrix(size, size, 6 * size, CSC_MAT, context), context);
        SUNLinSol_KLUSetOrdering(lu, 0); // AMD fills far less on a grid than the default, COLAMD.
    }
    evaluations = 0;
    (problem->residual ? runIda : runCvode)(y, lu, matrix, rtol, atol, context);
    SUNLinSolFree(lu);
    SUNMatDestroy(matrix);
    N_VDestroy(y);
    return state;
}

int main(int count, char** words) {
    if (count != 5 || !PROBLEMS.count(words[1])) {
        std::fputs("Usage: peer PROBLEM RTOL ATOL SECONDS\n", stderr);
        return 2;
    }
    // A loose tolerance may fail, which shows in the error of the final state.
    std::fclose(stderr);
    problem = &PROBLEMS.at(words[1]);
    size = problem->y0.size();
    SUNContext context;
    SUNContext_Create(0, &context);
    Vector state;
    double best = INFINITY;
    for (double spent = 0; spent <= std::stod(words[4]);) {
        auto start = std::chrono::steady_clock::now();
        state = solve(std::stod(words[2]), std::stod(words[3]), context);
        double taken = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        best = std::min(best, taken);
        spent += taken;
    }
    std::printf("%.17g\n%ld\n", best, evaluations);
    for (double value : state) {
        std::printf("%.17g\n", value);
    }
    SUNContext_Free(&context);
}
