package org.zerocross.runtime;

import org.zerocross.kernels.RungeKuttaPlugin;
import org.zerocross.kernels.Tableau;
import org.zerocross.kernels.Tableaux;
import org.zerocross.testmodels.SolverFactory;

/** The stepper that the runtime's own tests drive, so that they need no solver module. */
final class TableauSolver extends RungeKuttaPlugin {
    static final SolverFactory DOPRI5 = SolverInfo.of(new TableauSolver())::create;

    private TableauSolver() {
        super("Dopri5", "Dormand-Prince 5(4)");
    }

    @Override
    protected Tableau createTableau() {
        return Tableaux.dormandPrince54();
    }
}
