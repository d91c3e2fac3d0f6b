package org.zerocross.kernels;

/** Tableaux that more than one plugin builds on. */
public final class Tableaux {
    private static final Tableau DORMAND_PRINCE_54 = createDormandPrince54();

    private Tableaux() {}

    /**
     * Returns the 5(4) pair of J. R. Dormand and P. J. Prince, J. Comput. Appl. Math. 6 (1980) 19-26, with the
     * interpolant of L. F. Shampine, Math. Comp. 46 (1986) 135-150.
     */
    public static Tableau dormandPrince54() {
        return DORMAND_PRINCE_54;
    }

    private static Tableau createDormandPrince54() {
        return Tableau.ofOrder(5)
                .nodes("0", "1/5", "3/10", "4/5", "8/9", "1", "1")
                .stage("1/5")
                .stage("3/40", "9/40")
                .stage("44/45", "-56/15", "32/9")
                .stage("19372/6561", "-25360/2187", "64448/6561", "-212/729")
                .stage("9017/3168", "-355/33", "46732/5247", "49/176", "-5103/18656")
                .stage("35/384", "0", "500/1113", "125/192", "-2187/6784", "11/84")
                .weights("35/384", "0", "500/1113", "125/192", "-2187/6784", "11/84", "0")
                .embedded(4, "5179/57600", "0", "7571/16695", "393/640", "-92097/339200", "187/2100", "1/40")
                .interpolantOrder(4)
                .polynomial("1", "-8048581381/2820520608", "8663915743/2820520608", "-12715105075/11282082432")
                .polynomial("0", "0", "0", "0")
                .polynomial("0", "131558114200/32700410799", "-68118460800/10900136933", "87487479700/32700410799")
                .polynomial("0", "-1754552775/470086768", "14199869525/1410260304", "-10690763975/1880347072")
                .polynomial("0", "127303824393/49829197408", "-318862633887/49829197408", "701980252875/199316789632")
                .polynomial("0", "-282668133/205662961", "2019193451/616988883", "-1453857185/822651844")
                .polynomial("0", "40617522/29380423", "-110615467/29380423", "69997945/29380423")
                .build();
    }
}
