package org.zerocross.solvers.commonsmath;

import org.zerocross.testkit.SolverConformance;

class ConformanceTest extends SolverConformance {
    ConformanceTest() {
        super(new GraggBulirschStoer(), new HighamHall54(), new Gill(), new Luther());
    }
}
