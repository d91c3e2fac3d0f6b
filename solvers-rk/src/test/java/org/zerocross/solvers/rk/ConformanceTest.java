package org.zerocross.solvers.rk;

import org.zerocross.testkit.SolverConformance;

class ConformanceTest extends SolverConformance {}
