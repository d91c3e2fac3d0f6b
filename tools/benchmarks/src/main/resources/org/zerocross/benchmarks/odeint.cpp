// The workloads of Workload.java on Boost.odeint's Dormand-Prince 5(4). Small systems use std::array, its fastest
// state type. Prints the seconds a solve in the best iteration, and then the first components of the final state.
#include <algorithm>
#include <array>
#include <boost/numeric/odeint.hpp>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <string>
#include <vector>

namespace odeint = boost::numeric::odeint;

template <class State, class Rhs> void measure(const State &start, double end, Rhs rhs) {
  using Clock = std::chrono::steady_clock;
  std::vector<double> seconds(start.size() < 100000 ? 20 : 3);
  State y = start;
  for (double &iteration : seconds) {
    auto began = Clock::now();
    long solves = 0;
    do {
      y = start;
      auto stepper = odeint::make_controlled<odeint::runge_kutta_dopri5<State>>(1e-8, 1e-8);
      odeint::integrate_adaptive(std::ref(stepper), rhs, y, 0.0, end, 1e-3);
      asm volatile("" : : "r"(y.data()) : "memory");  // Keeps every solve from being optimised away.
      solves++;
      iteration = std::chrono::duration<double>(Clock::now() - began).count();
    } while (iteration < 0.1);
    iteration /= solves;
  }
  std::printf("%.17g\n", *std::min_element(seconds.begin(), seconds.end()));
  for (size_t i = 0; i < std::min<size_t>(y.size(), 100); i++) std::printf("%.17g\n", y[i]);
}

void rigid() {
  measure(std::array<double, 3>{0, 1, 1}, 100, [](const auto &y, auto &yd, double) {
    yd[0] = y[1] * y[2];
    yd[1] = -y[0] * y[2];
    yd[2] = -0.51 * y[0] * y[1];
  });
}

void arenstorf() {
  std::array<double, 4> start{0.994, 0, 0, -2.0015851063790824};
  measure(start, 17.065216560157964, [](const auto &y, auto &yd, double) {
    const double moon = 0.012277471, earth = 1 - moon;
    double toEarth = (y[0] + moon) * (y[0] + moon) + y[1] * y[1];
    double toMoon = (y[0] - earth) * (y[0] - earth) + y[1] * y[1];
    double earthPull = earth / (toEarth * std::sqrt(toEarth));
    double moonPull = moon / (toMoon * std::sqrt(toMoon));
    yd[0] = y[2];
    yd[1] = y[3];
    yd[2] = y[0] + 2 * y[3] - earthPull * (y[0] + moon) - moonPull * (y[0] - earth);
    yd[3] = y[1] - 2 * y[2] - earthPull * y[1] - moonPull * y[1];
  });
}

void pleiades() {
  std::array<double, 28> start{3, 3, -1, -3, 2, -2,   2,    3, -3, 2, 0,     0, -4, 4,
                               0, 0, 0,  0,  0, 1.75, -1.5, 0, 0,  0, -1.25, 1, 0,  0};
  measure(start, 3, [](const auto &y, auto &yd, double) {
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
  });
}

void logistic(int n) {
  std::vector<double> start(n);
  for (int i = 0; i < n; i++) start[i] = 0.01 + 0.5 * i / n;
  measure(start, 10, [](const auto &y, auto &yd, double) {
    for (size_t i = 0; i < y.size(); i++) yd[i] = y[i] * (1 - y[i]);
  });
}

int main(int count, char **words) {
  std::string name = count == 2 ? words[1] : "";
  if (name == "RIGID") rigid();
  else if (name == "ARENSTORF") arenstorf();
  else if (name == "PLEIADES") pleiades();
  else if (name == "LOGISTIC_1E4") logistic(10000);
  else if (name == "LOGISTIC_1E6") logistic(1000000);
  else return 2;
}
