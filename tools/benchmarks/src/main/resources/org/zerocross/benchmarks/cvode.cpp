// SUNDIALS CVODE (BDF, dense LU, exact Jacobian) on the problems of StiffWorkload.java.
// Usage: peer solve|time PROBLEM RTOL ATOL. It prints the final state, or the seconds that the best solve takes.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

struct Problem {
    std::vector<double> y0;
    double end;
    CVRhsFn rhs;
    CVLsJacFn jacobian;
};

static const Problem ROBERTSON = {
    {1, 0, 0},
    1e5,
    [](double, N_Vector state, N_Vector slope, void*) {
        double *y = NV_DATA_S(state), *yd = NV_DATA_S(slope);
        yd[0] = 1e4 * y[1] * y[2] - 0.04 * y[0];
        yd[2] = 3e7 * y[1] * y[1];
        yd[1] = -yd[0] - yd[2];
        return 0;
    },
    [](double, N_Vector state, N_Vector, SUNMatrix j, void*, N_Vector, N_Vector, N_Vector) {
        double* y = NV_DATA_S(state);
        SM_ELEMENT_D(j, 0, 0) = -0.04;
        SM_ELEMENT_D(j, 0, 1) = 1e4 * y[2];
        SM_ELEMENT_D(j, 0, 2) = 1e4 * y[1];
        SM_ELEMENT_D(j, 1, 0) = 0.04;
        SM_ELEMENT_D(j, 1, 1) = -1e4 * y[2] - 6e7 * y[1];
        SM_ELEMENT_D(j, 1, 2) = -1e4 * y[1];
        SM_ELEMENT_D(j, 2, 1) = 6e7 * y[1];
        return 0;
    }};

static const Problem VAN_DER_POL = {
    {2, 0},
    2,
    [](double, N_Vector state, N_Vector slope, void*) {
        double *y = NV_DATA_S(state), *yd = NV_DATA_S(slope);
        yd[0] = y[1];
        yd[1] = 1e6 * ((1 - y[0] * y[0]) * y[1] - y[0]);
        return 0;
    },
    [](double, N_Vector state, N_Vector, SUNMatrix j, void*, N_Vector, N_Vector, N_Vector) {
        double* y = NV_DATA_S(state);
        SM_ELEMENT_D(j, 0, 1) = 1;
        SM_ELEMENT_D(j, 1, 0) = -1e6 * (2 * y[0] * y[1] + 1);
        SM_ELEMENT_D(j, 1, 1) = 1e6 * (1 - y[0] * y[0]);
        return 0;
    }};

// Creates a solver, as the Java side does in each solve. A run that fails ends short of the reference.
static std::vector<double> solve(const Problem& problem, double rtol, double atol, SUNContext context) {
    std::vector<double> y = problem.y0;
    N_Vector state = N_VMake_Serial(y.size(), y.data(), context);
    SUNMatrix matrix = SUNDenseMatrix(y.size(), y.size(), context);
    SUNLinearSolver lu = SUNLinSol_Dense(state, matrix, context);
    void* cvode = CVodeCreate(CV_BDF, context);
    CVodeInit(cvode, problem.rhs, 0, state);
    CVodeSStolerances(cvode, rtol, atol);
    CVodeSetLinearSolver(cvode, lu, matrix);
    CVodeSetJacFn(cvode, problem.jacobian);
    CVodeSetMaxNumSteps(cvode, 1000000);
    double t;
    CVode(cvode, problem.end, state, &t, CV_NORMAL);
    CVodeFree(&cvode);
    SUNLinSolFree(lu);
    SUNMatDestroy(matrix);
    N_VDestroy(state);
    return y;
}

int main(int count, char** words) {
    if (count != 5) {
        std::fputs("Usage: peer solve|time PROBLEM RTOL ATOL\n", stderr);
        return 2;
    }
    const Problem& problem = std::string(words[2]) == "ROBERTSON" ? ROBERTSON : VAN_DER_POL;
    double rtol = std::stod(words[3]), atol = std::stod(words[4]);
    SUNContext context;
    SUNContext_Create(0, &context);
    if (std::string(words[1]) == "solve") {
        for (double value : solve(problem, rtol, atol, context)) {
            std::printf("%.17g\n", value);
        }
    } else {
        std::vector<double> seconds(201);
        for (double& taken : seconds) {
            auto start = std::chrono::steady_clock::now();
            solve(problem, rtol, atol, context);
            taken = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        }
        std::printf("%.17g\n", *std::min_element(seconds.begin(), seconds.end()));
    }
    SUNContext_Free(&context);
}
