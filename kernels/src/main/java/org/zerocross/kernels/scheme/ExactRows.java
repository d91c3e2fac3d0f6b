package org.zerocross.kernels.scheme;

import java.util.List;

/** The checked text of a tableau. {@code embeddedOrder} is that of the first embedded formula, if there is one. */
public record ExactRows(
        int order,
        List<List<String>> a,
        List<String> b,
        int embeddedOrder,
        List<List<String>> embedded,
        List<List<String>> extraStages,
        List<List<String>> interpolant) {}
