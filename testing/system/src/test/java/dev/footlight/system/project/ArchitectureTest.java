package dev.footlight.system.project;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import de.saxsys.mvvmfx.utils.commands.DelegateCommand;
import dev.footlight.model.RoomService;
import java.net.Socket;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .withImportOption(location -> !location.contains("benchmarks"))
          .importPackages("dev.footlight");

  @Test
  void theCoreKnowsNoJavaFxOrGuice() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..viewmodel..", "..desktop..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "com.google.inject..", "de.saxsys..")
        .check(CODE);
  }

  @Test
  void theSchedulerNeedsOnlyJavaBase() {
    var allowed = new ArrayList<>(Object.class.getModule().getPackages());
    allowed.addAll(List.of("dev.footlight.scheduler", "org.jspecify.annotations", ""));

    classes()
        .that()
        .resideInAPackage("dev.footlight.scheduler")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(CODE);
  }

  @Test
  void viewModelsKnowNoToolkitThreadSocketOrClock() {
    var viewModels = noClasses().that().resideInAPackage("..viewmodel..");

    viewModels
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "javafx.application..",
            "javafx.scene..",
            "javafx.concurrent..",
            "javafx.stage..",
            "javafx.animation..",
            "java.net.http..",
            "dev.footlight.client..")
        .check(CODE);
    viewModels
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            Thread.class,
            Executors.class,
            Socket.class,
            Clock.class,
            Files.class,
            java.util.Timer.class,
            DelegateCommand.class)
        .check(CODE);
    viewModels
        .should()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(CODE);
  }

  @Test
  void viewsOnlyBindAndDraw() {
    noClasses()
        .that()
        .resideInAPackage("..view..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.footlight.client..", "dev.footlight.server..", "dev.footlight.dataset..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(RoomService.class, Platform.class, Thread.class)
        .check(CODE);
  }

  @Test
  void theProtocolHasNoSockets_andTheServerReadsNoDataset() {
    noClasses()
        .that()
        .resideInAPackage("..protocol..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.netty..", "java.net.http..", "java.nio.channels..")
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("..server..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.footlight.dataset..")
        .check(CODE);
  }

  @Test
  void theServersPackagesHaveNoCycles() {
    slices().matching("dev.footlight.server.internal.(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theCoresPackagesHaveNoCycles() {
    for (var module : List.of("server", "protocol", "cli", "check")) {
      slices().matching("dev.footlight." + module + ".(**)").should().beFreeOfCycles().check(CODE);
    }
  }

  @Test
  void theServerIsInLayers() {
    layeredArchitecture()
        .consideringOnlyDependenciesInAnyPackage("dev.footlight.server.internal..")
        .layer("start")
        .definedBy("dev.footlight.server")
        .layer("ports")
        .definedBy("..server.internal.http", "..server.internal.raw")
        .layer("hub")
        .definedBy("..server.internal.hub")
        .layer("cluster")
        .definedBy("..server.internal.cluster")
        .layer("rooms")
        .definedBy("..server.internal.rooms")
        .layer("store")
        .definedBy("..server.internal.store")
        .layer("memory")
        .definedBy("..server.internal.memory")
        .whereLayer("ports")
        .mayOnlyBeAccessedByLayers("start")
        .whereLayer("cluster")
        .mayOnlyBeAccessedByLayers("start")
        .whereLayer("hub")
        .mayOnlyBeAccessedByLayers("start", "ports")
        .whereLayer("store")
        .mayNotAccessAnyLayer()
        .whereLayer("memory")
        .mayNotAccessAnyLayer()
        .check(CODE);
  }

  @Test
  void roomsKnowNoSqlOrNats() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..server.internal.cluster")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.nats..")
        .check(CODE);
    noClasses()
        .that()
        .resideInAnyPackage("..server.internal.rooms", "..server.internal.hub")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.sql..", "org.sqlite..")
        .check(CODE);
  }

  @Test
  void theModelOpensNoFileOrConnection() {
    noClasses()
        .that()
        .resideInAPackage("dev.footlight.model..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javax.net..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class, Socket.class)
        .check(CODE);
  }

  @Test
  void everyPackageIsNullChecked() {
    classes()
        .should(be(describe("in a @NullMarked package", ArchitectureTest::isNullMarked)))
        .check(CODE);
  }

  private static boolean isNullMarked(JavaClass type) {
    return type.getPackage().isAnnotatedWith("org.jspecify.annotations.NullMarked");
  }
}
