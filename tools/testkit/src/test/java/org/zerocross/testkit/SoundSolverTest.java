package org.zerocross.testkit;

/** Without this, the wrong solvers' failures would prove nothing. */
class SoundSolverTest extends SolverConformance {
    SoundSolverTest() {
        super(new Heun(Heun.Fault.NONE));
    }
}
