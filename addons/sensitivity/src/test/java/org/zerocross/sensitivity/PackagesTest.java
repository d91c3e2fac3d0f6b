package org.zerocross.sensitivity;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the arrows between this module's packages. */
class PackagesTest {
    private static final String ROOT = "org.zerocross.sensitivity";

    private static final JavaClasses MODULE = new ClassFileImporter()
            .importUrl(Sensitivity.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("exported")
                .definedBy(ROOT)
                .layer("passes")
                .definedBy(ROOT + ".passes")
                .layer("jumps")
                .definedBy(ROOT + ".jumps")
                .layer("recording")
                .definedBy(ROOT + ".recording")
                .layer("numerics")
                .definedBy(ROOT + ".numerics")
                .layer("memory")
                .definedBy(ROOT + ".memory")
                .ensureAllClassesAreContainedInArchitecture()
                .whereLayer("exported")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("passes")
                .mayOnlyBeAccessedByLayers("exported")
                .whereLayer("jumps")
                .mayOnlyBeAccessedByLayers("exported", "passes")
                .whereLayer("numerics")
                .mayNotAccessAnyLayer()
                .whereLayer("memory")
                .mayNotAccessAnyLayer()
                .check(MODULE);
    }

    @Test
    void onlyMemoryUsesReflection() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".memory")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.lang.reflect")
                .check(MODULE);
    }
}
