package org.zerocross.testkit;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zerocross.Option;
import org.zerocross.spi.SolverPlugin;
import org.zerocross.spi.StepContext;
import org.zerocross.spi.Stepper;

/** Stands between the runtime and a plugin, to see which options its steppers read and when they evaluate. */
final class Spy {
    private final SolverPlugin watched;
    private final Set<String> optionsRead = new HashSet<>();
    private double from;
    private double to;
    private boolean attempting;
    private double furthestOutside;

    Spy(SolverPlugin plugin) {
        watched = proxy(SolverPlugin.class, (self, method, arguments) -> {
            if (!method.getName().equals("createStepper")) {
                return pass(plugin, method, arguments);
            }
            return watch(plugin.createStepper(watch((StepContext) arguments[0])));
        });
    }

    SolverPlugin plugin() {
        return watched;
    }

    Set<String> optionsRead() {
        return optionsRead;
    }

    double furthestOutside() {
        return furthestOutside;
    }

    private StepContext watch(StepContext context) {
        return proxy(StepContext.class, (self, method, arguments) -> {
            String name = method.getName();
            if (name.equals("option")) {
                optionsRead.add(((Option<?>) arguments[0]).name());
            } else if (attempting && (name.equals("rhs") || name.equals("beforeRhs"))) {
                double t = (double) arguments[0];
                furthestOutside = Math.max(furthestOutside, Math.max(Math.min(from, to) - t, t - Math.max(from, to)));
            }
            return pass(context, method, arguments);
        });
    }

    private Stepper watch(Stepper stepper) {
        return proxy(Stepper.class, (self, method, arguments) -> {
            if (method.getName().equals("start")) {
                from = (double) arguments[0];
            }
            if (!method.getName().equals("attempt")) {
                return pass(stepper, method, arguments);
            }
            to = (double) arguments[0];
            attempting = true;
            Stepper.Outcome outcome = stepper.attempt(to);
            attempting = false;
            from = outcome == Stepper.Outcome.ACCEPTED ? to : from;
            return outcome;
        });
    }

    /** Proxies, and not classes that delegate, because these interfaces may gain methods. */
    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static @Nullable Object pass(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
