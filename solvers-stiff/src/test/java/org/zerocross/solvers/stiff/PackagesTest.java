package org.zerocross.solvers.stiff;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the arrows between this module's packages. */
class PackagesTest {
    private static final JavaClasses MODULE = new ClassFileImporter()
            .importUrl(Radau5.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void thereIsNoCycle() {
        slices().matching("org.zerocross.solvers.(**)")
                .should()
                .beFreeOfCycles()
                .check(MODULE);
    }

    @Test
    void linearAlgebraKnowsNothingOfSteps() {
        noClasses()
                .that()
                .resideInAPackage("..stiff.linear")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.zerocross.spi")
                .check(MODULE);
    }
}
