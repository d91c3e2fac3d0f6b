package org.zerocross.acceptance;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pf4j.Extension;
import org.zerocross.spi.SolverPlugin;

/** Holds the arrows between the modules. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.zerocross");

    private static final String[] API = {"org.zerocross", "org.zerocross.spi", "org.zerocross.internal"};
    private static final String EVENTS = "org.zerocross.events..";
    private static final String KERNELS = "org.zerocross.kernels..";
    private static final String LINEAR = "org.zerocross.linear..";
    private static final String RUNTIME = "org.zerocross.runtime..";
    private static final String SOLVERS = "org.zerocross.solvers..";

    /** Of the project's own packages, the given ones may use only themselves, the API and the others named. */
    private static void usesOnly(String[] own, String... others) {
        noClasses()
                .that()
                .resideInAnyPackage(own)
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.zerocross..")
                        .and(not(resideInAnyPackage(own)
                                .or(resideInAnyPackage(API))
                                .or(resideInAnyPackage(others)))))
                .check(PRODUCT);
    }

    @Test
    void theApiStandsAlone() {
        usesOnly(API);
    }

    @Test
    void eventsKnowsNoSolver() {
        usesOnly(new String[] {EVENTS});
        noClasses()
                .that()
                .resideInAPackage(EVENTS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.zerocross.spi")
                .check(PRODUCT);
    }

    @Test
    void kernelsAndLinearAlgebraNeedOnlyTheApi() {
        usesOnly(new String[] {LINEAR});
        usesOnly(new String[] {KERNELS});
    }

    @Test
    void theRuntimeNamesNoSolverAndNoAddon() {
        usesOnly(new String[] {RUNTIME}, EVENTS, LINEAR);
    }

    @Test
    void thePackagesOfTheRuntimeUseOnlyThoseBelowThem() {
        inRuntime("setup");
        inRuntime("report", "setup");
        inRuntime("plugins", "setup");
        inRuntime("dae", "report", "setup");
        inRuntime("stepping", "dae", "report", "setup");
        inRuntime("surfaces", "stepping", "report", "setup");
        inRuntime("events", "surfaces", "stepping", "report", "setup");
        inRuntime("rows", "stepping", "report", "setup");
        inRuntime("loop", "events", "rows", "stepping", "dae", "report", "setup");
        slices().matching("org.zerocross.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(resideInAnyPackage(RUNTIME, EVENTS)));
    }

    private static void inRuntime(String own, String... below) {
        Stream<String> allowed = Stream.of(below).map(name -> "org.zerocross.runtime." + name);
        usesOnly(
                new String[] {"org.zerocross.runtime." + own},
                Stream.concat(allowed, Stream.of(EVENTS, LINEAR)).toArray(String[]::new));
    }

    @Test
    void solversNeedOnlyWhatTheHostProvides() {
        usesOnly(new String[] {SOLVERS}, KERNELS, LINEAR);
        slices().matching("org.zerocross.solvers.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void solversHaveNoPrivileges() {
        noClasses()
                .that()
                .resideInAPackage(SOLVERS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.zerocross.internal")
                .check(PRODUCT);
        classes()
                .that()
                .resideInAPackage(SOLVERS)
                .and()
                .areAssignableTo(SolverPlugin.class)
                .and()
                .doNotHaveModifier(JavaModifier.ABSTRACT)
                .should()
                .beAnnotatedWith(Extension.class)
                .check(PRODUCT);
    }

    @Test
    void theLibrariesOfTheCommandLineStayOutOfTheCore() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "org.apache.commons.csv..", "me.tongfei..")
                .check(PRODUCT.that(resideInAnyPackage(API).or(resideInAnyPackage(EVENTS, KERNELS, RUNTIME, SOLVERS))));
    }
}
