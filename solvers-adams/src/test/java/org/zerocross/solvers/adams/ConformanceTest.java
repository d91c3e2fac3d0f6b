package org.zerocross.solvers.adams;

import org.zerocross.testkit.SolverConformance;

class ConformanceTest extends SolverConformance {}
