package org.zerocross.solvers.stiff;

import org.zerocross.testkit.SolverConformance;

class ConformanceTest extends SolverConformance {}
