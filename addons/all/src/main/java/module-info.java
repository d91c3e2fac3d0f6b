/** The runtime and every built-in solver. */
module org.zerocross.all {
    requires transitive org.zerocross.runtime;
    requires org.zerocross.solvers.adams;
    requires org.zerocross.solvers.dopri;
    requires org.zerocross.solvers.rk;
    requires org.zerocross.solvers.stiff;
}
