package org.zerocross.runtime.dae;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.zerocross.Band;
import org.zerocross.SparseMatrix;
import org.zerocross.Sparsity;
import org.zerocross.linear.SparsePattern;

/** The places where dF/dy or dF/dyd can be non-zero, so that a large system needs few evaluations to find which are. */
final class Candidates {
    private final Equations equations;
    private final boolean detects;
    private @Nullable SparsePattern pattern;
    private boolean @Nullable [] detectedIn;

    Candidates(Equations equations) {
        this.equations = equations;
        Sparsity sparsity = equations.problem().sparsity().orElse(null);
        SparseMatrix given = sparsity == null ? null : sparsity.pattern().orElse(null);
        Band band = equations.problem().band().orElse(null);
        int size = equations.size();
        SparsePattern.Builder places = SparsePattern.builder(size);
        if (given != null && given.size() == size) {
            for (int i = 0; i < size; i++) {
                for (int j : given.columns(i)) {
                    places.add(i, j);
                }
            }
            pattern = places.build();
        } else if (band != null) {
            for (int i = 0; i < size; i++) {
                for (int j = i - Math.min(i, band.lower()); j <= i + Math.min(size - 1 - i, band.upper()); j++) {
                    places.add(i, j);
                }
            }
            pattern = places.build();
        }
        detects = pattern == null && sparsity != null;
    }

    /** Returns them, or null if any place can be. Detection costs an evaluation for each variable, so once a mode. */
    @Nullable
    SparsePattern near(Jet point) {
        if (detects && !Arrays.equals(detectedIn, equations.switches())) {
            Differences differences = new Differences(new SemiExplicitForm(equations));
            SparsePattern.Builder places = SparsePattern.builder(equations.size());
            for (int order = 0; order <= (equations.mass() == null ? 1 : 0); order++) {
                places.addAll(SparseVector.patternOfRows(differences.dependencies(point, order, null)));
            }
            pattern = (pattern == null ? places : places.addAll(pattern)).build();
            detectedIn = equations.switches();
        }
        return pattern;
    }

    /** Notes that a detected pattern may lack something. */
    void doubt() {
        detectedIn = null;
    }
}
