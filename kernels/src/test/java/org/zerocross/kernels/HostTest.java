package org.zerocross.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.zerocross.ExplicitProblem;
import org.zerocross.Rhs;

/** What kernels owe to the program that they run in, whatever its class loaders do. */
class HostTest {
    /** Enough for a kernel to be generated, and to be used for as long again. */
    private static final int MANY_STEPS = 100_000;

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 1", "false, " + MANY_STEPS, "true, " + MANY_STEPS})
    void aModelsClassLoaderIsCollectedAfterItsRuns(boolean lambda, int steps) throws Exception {
        WeakReference<ClassLoader> loader = runInALoaderOfItsOwn(lambda, steps);

        for (int i = 0; i < 50 && loader.get() != null; i++) {
            System.gc();
            Thread.sleep(10);
        }

        assertThat(loader.get()).isNull();
    }

    private static WeakReference<ClassLoader> runInALoaderOfItsOwn(boolean lambda, int steps) throws Exception {
        Class<?> type = lambda ? DecayRate.class : Decay.class;
        Reloader loader = new Reloader(type.getName());
        Object model = loader.loadClass(type.getName()).getConstructor().newInstance();
        assertThat(model.getClass().getClassLoader()).isSameAs(loader);
        solve(model instanceof Rhs rhs ? ExplicitProblem.of(rhs, new double[] {1}, 0) : (ExplicitProblem) model, steps);
        return new WeakReference<>(loader);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withAMissingOrAnUnfitAsmARunGoesOnWithTheSameBits(boolean missing) throws Exception {
        int[] requests = {0};
        Reloader host = new Reloader("org.zerocross.kernels.", "org.objectweb.asm.") {
            @Override
            byte[] read(String name) throws ClassNotFoundException {
                if (!name.equals(ClassWriter.class.getName())) {
                    return super.read(name);
                }
                requests[0]++;
                if (missing) {
                    throw new ClassNotFoundException(name);
                }
                ClassWriter empty = new ClassWriter(0);
                empty.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name.replace('.', '/'), null, "java/lang/Object", null);
                return empty.toByteArray();
            }
        };
        IntToDoubleFunction program = (IntToDoubleFunction)
                host.loadClass(Program.class.getName()).getConstructor().newInstance();

        double result = program.applyAsDouble(MANY_STEPS);

        assertThat(requests[0]).isPositive();
        assertThat(result).isCloseTo(Math.exp(-1), within(1e-10)).isEqualTo(solve(new Decay(), MANY_STEPS));
        assertThat(program.applyAsDouble(MANY_STEPS)).isEqualTo(result);
    }

    private static double solve(ExplicitProblem problem, int steps) {
        RungeKuttaStepper stepper = new RungeKuttaStepper(Tableaux.dormandPrince54(), new FakeContext(problem));
        stepper.start(0, problem.getY0());
        for (int step = 1; step <= steps; step++) {
            stepper.attempt((double) step / steps);
        }
        return stepper.state()[0];
    }

    /** A model that is a class. */
    public static final class Decay extends ExplicitProblem {
        public Decay() {
            super(new double[] {1}, 0);
        }

        @Override
        public void rhs(double t, double[] y, boolean[] sw, double[] yd) {
            yd[0] = -y[0];
        }
    }

    /** A model that is a function. */
    public static final class DecayRate implements Rhs {
        @Override
        public void evaluate(double t, double[] y, double[] yd) {
            yd[0] = -y[0];
        }
    }

    /** Solves with whichever kernels its own loader has. */
    public static final class Program implements IntToDoubleFunction {
        @Override
        public double applyAsDouble(int steps) {
            return solve(new Decay(), steps);
        }
    }

    /** Defines its own copy of each class whose name begins with one of the prefixes. */
    private static class Reloader extends ClassLoader {
        private final String[] prefixes;

        Reloader(String... prefixes) {
            super(HostTest.class.getClassLoader());
            this.prefixes = prefixes;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            for (String prefix : prefixes) {
                if (name.startsWith(prefix) && findLoadedClass(name) == null) {
                    byte[] bytes = read(name);
                    return defineClass(name, bytes, 0, bytes.length);
                }
            }
            return super.loadClass(name, resolve);
        }

        byte[] read(String name) throws ClassNotFoundException {
            try (InputStream in = Objects.requireNonNull(getResourceAsStream(name.replace('.', '/') + ".class"))) {
                return in.readAllBytes();
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
