package org.zerocross.solvers.dopri;

import org.zerocross.testkit.SolverConformance;

class ConformanceTest extends SolverConformance {}
