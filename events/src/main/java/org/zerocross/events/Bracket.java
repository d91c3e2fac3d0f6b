package org.zerocross.events;

/** Two times with the event functions at each: nothing has fired at the first, and something has at the second. */
final class Bracket {
    double before;
    double past;
    double[] gBefore;
    double[] gPast;
    /** Takes a trial, and changes places with the end that the trial replaces. */
    double[] gTrial;

    Bracket(int count) {
        gBefore = new double[count];
        gPast = new double[count];
        gTrial = new double[count];
    }

    void set(double tBefore, double[] atBefore, double tPast, double[] atPast) {
        before = tBefore;
        past = tPast;
        System.arraycopy(atBefore, 0, gBefore, 0, gBefore.length);
        System.arraycopy(atPast, 0, gPast, 0, gPast.length);
    }

    void trialIsBefore(double t) {
        double[] spare = gBefore;
        gBefore = gTrial;
        gTrial = spare;
        before = t;
    }

    void trialIsPast(double t) {
        double[] spare = gPast;
        gPast = gTrial;
        gTrial = spare;
        past = t;
    }
}
