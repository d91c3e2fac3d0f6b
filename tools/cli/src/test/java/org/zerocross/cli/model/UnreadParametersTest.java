package org.zerocross.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zerocross.cli.Invocation.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnreadParametersTest {
    @TempDir
    Path folder;

    private List<String> unread(String rhs, String members) throws IOException {
        return Model.compile(model(folder, rhs, members), List.of()).unreadParameters();
    }

    @Test
    void aParameterThatOnlyTheConstructorReadsIsFound() throws IOException {
        assertThat(unread("yd[0] = copy + dropped + derived + live.value();", """
                final Parameter kept = parameter("kept", 1), live = parameter("live", 1), idle = parameter("idle", 1);
                final double copy = kept.value(), dropped = parameter("dropped", 1).value();
                final Parameter helped = parameter("helped", 1);
                final double derived = derive();
                public double derive() { return 2 * helped.value(); }
                public static void main(String[] args) { new Mine().getParameter("kept").set(2); }
                """))
                .containsExactly("kept", "idle", "dropped", "helped");
    }

    @Test
    void aParameterThatAnyLaterCodeCanReachIsNot() throws IOException {
        assertThat(unread(
                        "yd[0] = t > 1e9 ? late.value() : all[0].value() + named.get(0).value() + spring.force();",
                        """
                final Parameter late = parameter("late", 1), kick = parameter("kick", 1), start = parameter("start", 1);
                final Parameter[] all = {parameter("array", 1)};
                final java.util.Map<Integer, Parameter> named = java.util.Map.of(0, parameter("map", 1));
                record Spring(Parameter k) { double force() { return k.value(); } }
                final Spring spring = new Spring(parameter("spring", 1));
                final java.util.function.DoubleSupplier captured = parameter("captured", 1)::value;
                static Parameter shared;
                { shared = parameter("shared", 1); initialValues(new double[1]); }
                protected void initialValues(double[] y) { y[0] = start.value(); }
                public void handleEvent(SolverState state, EventInfo event) {
                    state.y()[0] = kick.value() + captured.getAsDouble() + shared.value();
                }
                """))
                .isEmpty();
    }

    @Test
    void norIsOneThatIsLookedUpByName() throws IOException {
        assertThat(unread("yd[0] = getParameter(\"k\").value();", "{ parameter(\"k\", 1); }"))
                .isEmpty();
    }
}
