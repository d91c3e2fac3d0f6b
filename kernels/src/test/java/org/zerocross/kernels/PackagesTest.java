package org.zerocross.kernels;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PackagesTest {
    private static final JavaClasses KERNELS = new ClassFileImporter()
            .importUrl(Tableau.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void thePackagesHaveNoCycleTheExportedOneIncluded() {
        slices().matching("org.zerocross.(**)").should().beFreeOfCycles().check(KERNELS);
    }

    @Test
    void onlyTheGeneratorNeedsAsm() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..generated")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb.asm..")
                .check(KERNELS);
    }
}
