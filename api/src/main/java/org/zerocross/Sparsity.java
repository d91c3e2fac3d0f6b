package org.zerocross;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The entries of the Jacobian that can be non-zero, in any mode, or the request to find them. It is immutable. */
public final class Sparsity {
    /** Collects entries in any order. */
    public static final class Builder {
        private final SparseMatrix.Builder entries;

        private Builder(int size) {
            entries = SparseMatrix.builder(size);
        }

        /** Says that equation {@code row} can depend on component {@code column}. Saying so twice does no harm. */
        public Builder add(int row, int column) {
            entries.add(row, column, 1);
            return this;
        }

        /** Returns the pattern of the entries so far. */
        public Sparsity build() {
            return new Sparsity(entries.build());
        }
    }

    private static final Sparsity DETECT = new Sparsity(null);

    private final @Nullable SparseMatrix pattern;

    private Sparsity(@Nullable SparseMatrix pattern) {
        this.pattern = pattern;
    }

    /** Begins the pattern of a system with this many components. */
    public static Builder builder(int size) {
        return new Builder(size);
    }

    /** Has the solver find the pattern by calling the model. */
    public static Sparsity detect() {
        return DETECT;
    }

    /** Returns a matrix with an entry at each place of the pattern, or nothing if that is to be detected. */
    public Optional<SparseMatrix> pattern() {
        return Optional.ofNullable(pattern);
    }
}
