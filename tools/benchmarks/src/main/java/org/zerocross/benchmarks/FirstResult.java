package org.zerocross.benchmarks;

/** A whole program that solves one small problem, to be timed from outside. */
public final class FirstResult {
    private FirstResult() {}

    /** Takes the name of a {@link Library}. */
    public static void main(String[] words) {
        System.out.println(Library.valueOf(words[0]).solve(Workload.DECAY.model(), "Dopri5", Library.TOLERANCE)[0]);
    }
}
