package com.example.solvers;

import org.zerocross.testkit.SolverConformance;

class ConformanceTest extends SolverConformance {}
