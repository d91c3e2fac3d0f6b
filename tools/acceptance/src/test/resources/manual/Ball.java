import org.zerocross.EventInfo;
import org.zerocross.ExplicitProblem;
import org.zerocross.Parameter;
import org.zerocross.SolverState;

/** The model that pages of the manual take for granted, unless one of them defines it. */
public class Ball extends ExplicitProblem {
    private final Parameter restitution = parameter("restitution", 0.8);

    public Ball() {
        super(new double[] {2, 0}, 0);
    }

    @Override
    public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
        yd[0] = y[1];
        yd[1] = -9.81;
    }

    @Override
    public int stateEventCount() {
        return 1;
    }

    @Override
    public void stateEvents(double t, double[] y, boolean[] sw, double[] g) {
        g[0] = y[0];
    }

    @Override
    public void handleEvent(SolverState state, EventInfo event) {
        state.y()[1] *= -restitution.value();
    }
}
