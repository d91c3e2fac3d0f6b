package org.zerocross.kernels.loops;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;

/**
 * A second copy of the class {@link FusedLoops}. HotSpot compiles a loop for the lengths that it has seen, so loops that
 * had served a system of two equations would stay scalar, and take a large one up to twice as long.
 */
final class LongVectorLoops {
    static final VectorLoops INSTANCE = copy();

    private LongVectorLoops() {}

    /** A host whose classes cannot be read back has the original, which gives the same bits. */
    private static VectorLoops copy() {
        try (InputStream bytes = FusedLoops.class.getResourceAsStream("FusedLoops.class")) {
            if (bytes == null) {
                return FusedLoops.INSTANCE;
            }
            return (VectorLoops) MethodHandles.lookup()
                    .defineHiddenClass(bytes.readAllBytes(), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException | LinkageError e) {
            return FusedLoops.INSTANCE;
        }
    }
}
