package dev.footlight.system.project;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.google.inject.Injector;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import de.saxsys.mvvmfx.JavaView;
import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.viewmodel.MainViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import org.junit.jupiter.api.Test;

class ViewRulesTest {
  private static final String VIEWS = "dev.footlight.desktop.internal.view";
  private static final String MODELS = "dev.footlight.viewmodel";
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.footlight.desktop", MODELS);

  @Test
  void noPackagesMakeACycle() {
    slices().matching("dev.footlight.desktop.(**)").should().beFreeOfCycles().check(CODE);
    slices().matching(MODELS + ".(*)..").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void noClassesMakeACycle_soNoViewKnowsItsParent() {
    slices().assignedFrom(new ByFile()).should().beFreeOfCycles().check(CODE);
  }

  @Test
  void onlyTheShellKnowsTheFeatures() {
    var shared = resideInAnyPackage(VIEWS + ".widgets", VIEWS + ".drawing", VIEWS + ".loading");

    slices()
        .matching(VIEWS + ".(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(resideInAPackage(VIEWS + ".shell"), alwaysTrue())
        .ignoreDependency(alwaysTrue(), shared)
        .check(CODE);
  }

  @Test
  void onlyTheShellReachesIntoAWholeRoom() {
    noClasses()
        .that(resideInAPackage(VIEWS + "..").and(resideOutsideOfPackage(VIEWS + ".shell")))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(RoomViewModel.class, MainViewModel.class)
        .check(CODE);
  }

  @Test
  void aViewNamesItsServices_andNeverAsksTheInjector() {
    noClasses()
        .that(resideInAPackage(VIEWS + "..").and(resideOutsideOfPackage(VIEWS + ".loading")))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Injector.class)
        .check(CODE);
  }

  @Test
  void mvvmFxLoadsEveryView() {
    noClasses()
        .should()
        .callConstructorWhere(targetOwner(assignableTo(JavaView.class)))
        .check(CODE);
  }

  @Test
  void viewsArePublic_sinceMvvmFxWouldOnlyLogThatItCannotInitializeOne() {
    classes().that().implement(JavaView.class).should().bePublic().check(CODE);
  }

  @Test
  void viewsUseOnlyWhatViewModelsOffer() {
    noClasses()
        .that()
        .resideInAPackage("dev.footlight.desktop..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(MODELS + ".internal..")
        .check(CODE);
  }

  @Test
  void aFeaturesViewModelsBuildOnTheSharedState_notOnTheOtherPanes() {
    noClasses()
        .that()
        .resideInAPackage(MODELS + ".*..")
        .should()
        .dependOnClassesThat(resideInAPackage(MODELS).and(assignableTo(ViewModel.class)))
        .check(CODE);
  }

  @Test
  void theSharedStateKnowsNoFeature() {
    noClasses()
        .that()
        .resideInAPackage(MODELS + ".internal..")
        .should()
        .dependOnClassesThat(
            resideInAPackage(MODELS + "..").and(resideOutsideOfPackage(MODELS + ".internal..")))
        .check(CODE);
  }

  /** A class and those nested in it count as one. */
  private static final class ByFile implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      return SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""));
    }

    @Override
    public String getDescription() {
      return "source files";
    }
  }
}
