// The workloads of Workload.java on Boost.odeint and on Hairer's Fortran, each in its best ordinary form: the dimension
// is a constant, and below 100 Boost's state is a std::array. NativePeers.java sends the requests that serve() answers.
#include <algorithm>
#include <array>
#include <boost/numeric/odeint.hpp>
#include <chrono>
#include <cmath>
#include <fstream>
#include <iostream>
#include <map>
#include <string>
#include <vector>

namespace {
namespace odeint = boost::numeric::odeint;

#define RHS(name) \
  template <int n> void name([[maybe_unused]] double t, const double *__restrict y, double *__restrict yd)

RHS(harvest) { yd[0] = y[0] * (1 - y[0]) - 0.1 * (1 + std::sin(3 * t)); }

RHS(vanDerPol) {
  yd[0] = y[1];
  yd[1] = (1 - y[0] * y[0]) * y[1] - y[0];
}

RHS(lorenz) {
  yd[0] = 10 * (y[1] - y[0]);
  yd[1] = y[0] * (28 - y[2]) - y[1];
  yd[2] = y[0] * y[1] - 8.0 / 3 * y[2];
}

RHS(rigid) {
  yd[0] = y[1] * y[2];
  yd[1] = -y[0] * y[2];
  yd[2] = -0.51 * y[0] * y[1];
}

RHS(arenstorf) {
  const double moon = 0.012277471, earth = 1 - moon;
  double toEarth = (y[0] + moon) * (y[0] + moon) + y[1] * y[1];
  double toMoon = (y[0] - earth) * (y[0] - earth) + y[1] * y[1];
  double earthPull = earth / (toEarth * std::sqrt(toEarth));
  double moonPull = moon / (toMoon * std::sqrt(toMoon));
  yd[0] = y[2];
  yd[1] = y[3];
  yd[2] = y[0] + 2 * y[3] - earthPull * (y[0] + moon) - moonPull * (y[0] - earth);
  yd[3] = y[1] - 2 * y[2] - earthPull * y[1] - moonPull * y[1];
}

RHS(satellite) {
  double square = y[0] * y[0] + y[1] * y[1] + y[2] * y[2];
  double pull = 1 / (square * std::sqrt(square));
  double bulge = 0.0016 / square, polar = 5 * y[2] * y[2] / square;
  yd[0] = y[3];
  yd[1] = y[4];
  yd[2] = y[5];
  yd[3] = -pull * y[0] * (1 + bulge * (1 - polar));
  yd[4] = -pull * y[1] * (1 + bulge * (1 - polar));
  yd[5] = -pull * y[2] * (1 + bulge * (3 - polar));
}

std::array<std::array<double, 8>, 8> predation;

RHS(foodWeb) {
  for (int i = 0; i < n; i++) {
    double growth = 0;
    for (int j = 0; j < n; j++) growth += predation[i][j] * (y[j] - 1);
    yd[i] = y[i] * growth;
  }
}

RHS(springs) {
  const int masses = n / 2;
  double left = y[0] + y[0] * y[0] * y[0];
  for (int i = 0; i < masses; i++) {
    double stretch = (i + 1 < masses ? y[i + 1] : 0) - y[i];
    double right = stretch + stretch * stretch * stretch;
    yd[i] = y[masses + i];
    yd[masses + i] = right - left;
    left = right;
  }
}

RHS(kuramoto) {
  double left = std::sin(y[0] - y[n - 1]);
  for (int i = 0; i < n; i++) {
    double right = std::sin(y[i + 1 < n ? i + 1 : 0] - y[i]);
    yd[i] = 0.5 * i + 0.1 * (right - left);
    left = right;
  }
}

RHS(pathway) {
  double inflow = 1 / (1 + y[n - 1] * y[n - 1] * y[n - 1] * y[n - 1]);
  for (int i = 0; i < n; i++) {
    double outflow = y[i] / (1 + y[i]);
    yd[i] = inflow - outflow;
    inflow = outflow;
  }
}

RHS(ladder) {
  yd[0] = -y[1];
  for (int i = 1; i < n - 1; i++) yd[i] = y[i - 1] - y[i + 1];
  yd[n - 1] = y[n - 2] - 0.1 * y[n - 1];
}

RHS(pleiades) {
  const int stars = 7;
  for (int i = 0; i < stars; i++) {
    double ax = 0, ay = 0;
    for (int j = 0; j < stars; j++) {
      if (j == i) continue;
      double dx = y[j] - y[i], dy = y[stars + j] - y[stars + i];
      double square = dx * dx + dy * dy;
      double pull = (j + 1) / (square * std::sqrt(square));
      ax += pull * dx;
      ay += pull * dy;
    }
    yd[i] = y[2 * stars + i];
    yd[stars + i] = y[3 * stars + i];
    yd[2 * stars + i] = ax;
    yd[3 * stars + i] = ay;
  }
}

RHS(lorenz96) {
  for (int i = 0; i < n; i++) yd[i] = (y[(i + 1) % n] - y[(i + n - 2) % n]) * y[(i + n - 1) % n] - y[i] + 8;
}

RHS(nerve) {
  for (int i = 0; i < n; i += 2) {
    double v = y[i], before = i > 0 ? y[i - 2] : v, after = i + 2 < n ? y[i + 2] : v;
    yd[i] = v - v * v * v / 3 - y[i + 1] + 0.5 + 0.1 * (before - 2 * v + after);
    yd[i + 1] = 0.08 * (v + 0.7 - 0.8 * y[i + 1]);
  }
}

RHS(brusselator) {
  for (int i = 0; i < n; i += 2) {
    double u = y[i], v = y[i + 1], reaction = u * u * v;
    double uBeside = (i > 0 ? y[i - 2] : 1) + (i + 2 < n ? y[i + 2] : 1);
    double vBeside = (i > 0 ? y[i - 1] : 3) + (i + 2 < n ? y[i + 3] : 3);
    yd[i] = 1 + reaction - 4 * u + 0.5 * (uBeside - 2 * u);
    yd[i + 1] = 3 * u - reaction + 0.5 * (vBeside - 2 * v);
  }
}

inline double burgersAt(double left, double u, double right) {
  return 0.25 * (left * left - right * right) + 0.2 * (left - 2 * u + right);
}

RHS(burgers) {
  yd[0] = burgersAt(y[n - 1], y[0], y[1]);
  for (int i = 1; i < n - 1; i++) yd[i] = burgersAt(y[i - 1], y[i], y[i + 1]);
  yd[n - 1] = burgersAt(y[n - 2], y[n - 1], y[0]);
}

RHS(wave) {
  const int points = n / 2;
  std::copy(y + points, y + n, yd);
  yd[points] = yd[n - 1] = 0;
  for (int i = 1; i < points - 1; i++) yd[points + i] = y[i - 1] - 2 * y[i] + y[i + 1];
}

RHS(logistic) {
  for (int i = 0; i < n; i++) yd[i] = y[i] * (1 - y[i]);
}

RHS(fisher) {
  const int side = 160;
  for (int row = 1; row < side - 1; row++) {
    for (int i = row * side + 1; i < (row + 1) * side - 1; i++) {
      yd[i] = y[i] * (1 - y[i]) + 0.2 * (y[i - 1] + y[i + 1] + y[i - side] + y[i + side] - 4 * y[i]);
    }
    yd[row * side] = yd[(row + 1) * side - 1] = 0;
  }
  std::fill(yd, yd + side, 0);
  std::fill(yd + n - side, yd + n, 0);
}

RHS(duffing) {
  for (int i = 0; i < n; i += 2) {
    yd[i] = y[i + 1];
    yd[i + 1] = -y[i] - y[i] * y[i] * y[i] - 0.1 * y[i + 1];
  }
}

using Rhs = void(double, const double *, double *);
using FortranRhs = void(int *, double *, double *, double *, double *, int *);
using Hairer = void(int *n, FortranRhs *, double *t, double *y, double *end, double *rtol, double *atol, int *itol,
                    void *solout, int *iout, double *work, int *lwork, int *iwork, int *liwork, double *rpar,
                    int *ipar, int *idid);

Hairer *hairerDopri5, *hairerDop853;

struct Request {
  std::string workload, method, file;
  double end, tolerance, seconds;
};

// Repeats the work for the given time, at least once, and prints the seconds and the evaluations of the fastest.
template <class Work> void measure(double seconds, Work work) {
  auto began = std::chrono::steady_clock::now();
  double best = INFINITY, elapsed = 0;
  long evaluations;
  do {
    double before = elapsed;
    evaluations = work();
    elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    best = std::min(best, elapsed - before);
  } while (elapsed < seconds);
  std::cout << best << ' ' << evaluations;
}

template <class Stepper, Rhs rhs, class State> long boost(State &y, const Request &request) {
  long evaluations = 0;
  auto stepper = odeint::make_controlled<Stepper>(request.tolerance, request.tolerance);
  auto system = [&](const State &x, State &xd, double t) {
    evaluations++;
    rhs(t, x.data(), xd.data());
  };
  odeint::integrate_adaptive(std::ref(stepper), system, y, 0.0, request.end, 1e-3);
  return evaluations;
}

template <Rhs rhs> long hairer(Hairer *solver, int vectors, int n, double *y, Request request) {
  int lwork = vectors * n + 21, liwork = 21, none = 0, idid;
  std::vector<double> work(lwork);
  std::vector<int> iwork(liwork);
  iwork[2] = -1;  // Prints nothing.
  double t = 0;
  auto system = [](int *, double *time, double *x, double *xd, double *, int *) { rhs(*time, x, xd); };
  solver(&n, system, &t, y, &request.end, &request.tolerance, &request.tolerance, &none, nullptr, &none, work.data(),
         &lwork, iwork.data(), &liwork, nullptr, nullptr, &idid);
  return iwork[16];
}

// Reads the start from the request's file, and leaves the final state there.
template <int n, Rhs rhs> void answer(const Request &request) {
  using State = std::conditional_t<(n < 100), std::array<double, n>, std::vector<double>>;
  State start;
  if constexpr (n >= 100) start.resize(n);
  std::ifstream(request.file, std::ios::binary).read(reinterpret_cast<char *>(start.data()), 8L * n);
  State y = start;
  auto solve = [&](auto method) {
    measure(request.seconds, [&] {
      y = start;
      long evaluations = method();
      asm volatile("" : : "r"(y.data()) : "memory");  // Keeps every solve from being optimised away.
      return evaluations;
    });
  };
  if (request.method == "BOOST_Dopri5") {
    solve([&] { return boost<odeint::runge_kutta_dopri5<State>, rhs>(y, request); });
  } else if (request.method == "BOOST_Dop853") {
    solve([&] { return boost<odeint::runge_kutta_fehlberg78<State>, rhs>(y, request); });
  } else if (request.method == "HAIRER_Dopri5") {
    solve([&] { return hairer<rhs>(hairerDopri5, 8, n, y.data(), request); });
  } else if (request.method == "HAIRER_Dop853") {
    solve([&] { return hairer<rhs>(hairerDop853, 11, n, y.data(), request); });
  } else {
    Rhs *volatile called = rhs;  // Through a pointer, as the Java side times its own through a virtual call.
    measure(request.seconds, [&] {
      long calls = 1 + 10000 / n;
      for (long i = 0; i < calls; i++) called(1, start.data(), y.data());
      return calls;
    });
  }
  std::ofstream(request.file, std::ios::binary).write(reinterpret_cast<char *>(y.data()), 8L * n);
}

#define WORKLOAD(name, rhs, n) {#name, answer<n, rhs<n>>}

const std::map<std::string, void (*)(const Request &)> workloads = {
    WORKLOAD(HARVEST, harvest, 1),         WORKLOAD(VAN_DER_POL, vanDerPol, 2),
    WORKLOAD(LORENZ, lorenz, 3),           WORKLOAD(RIGID, rigid, 3),
    WORKLOAD(ARENSTORF, arenstorf, 4),     WORKLOAD(SATELLITE, satellite, 6),
    WORKLOAD(FOOD_WEB, foodWeb, 8),        WORKLOAD(SHORT_SPRINGS, springs, 12),
    WORKLOAD(KURAMOTO, kuramoto, 16),      WORKLOAD(PATHWAY, pathway, 17),
    WORKLOAD(SHORT_LADDER, ladder, 24),    WORKLOAD(PLEIADES, pleiades, 28),
    WORKLOAD(LORENZ_96, lorenz96, 40),     WORKLOAD(NERVE, nerve, 50),
    WORKLOAD(BRUSSELATOR, brusselator, 80), WORKLOAD(LONG_SPRINGS, springs, 128),
    WORKLOAD(BURGERS, burgers, 200),       WORKLOAD(WAVE, wave, 1000),
    WORKLOAD(LOGISTIC_1E4, logistic, 10000), WORKLOAD(FISHER, fisher, 25600),
    WORKLOAD(LONG_LADDER, ladder, 100000), WORKLOAD(DUFFING, duffing, 1000000)};
}  // namespace

// Answers each line of standard input with a line. Hairer's two routines are null if the machine has none.
extern "C" void serve(Hairer *dopri5, Hairer *dop853) {
  hairerDopri5 = dopri5;
  hairerDop853 = dop853;
  for (int i = 0; i < 8; i++) {
    for (int j = 0; j < 8; j++) predation[i][j] = std::sin((i - j) * (i + j + 1.0));
  }
  Request request;
  while (std::cin >> request.workload >> request.method >> request.end >> request.tolerance >> request.seconds &&
         std::getline(std::cin >> std::ws, request.file)) {
    workloads.at(request.workload)(request);
    std::cout << std::endl;
  }
}

int main() { serve(nullptr, nullptr); }
