package kcor.protocol;

/** Checks that a protocol's methods and its data suit each other. */
final class MethodsCheck {
  private final Value root;
  private final Value data;
  private final Value kcor;
  private final Value cox;

  MethodsCheck(Value root) {
    this.root = root;
    this.data = root.child("data");
    this.kcor = root.child("kcor");
    this.cox = root.child("weightedCox");
  }

  void check() {
    root.check(
        this::someMethod,
        this::dataWhereNeeded,
        this::layoutSuitsMethods,
        this::outcomeHasItsGroup);
  }

  private void someMethod() {
    if (isAbsent(kcor) && isAbsent(cox) && isAbsent(root.get("frailtyAdjustment"))) {
      root.fault(
          "The protocol names no method.", "Add a kcor, weightedCox or frailtyAdjustment section.");
    }
  }

  private void dataWhereNeeded() {
    if (cox.isGiven()) {
      Rules.required(data, cox.key());
    } else if (kcor.isGiven() && !new ControlsSection(root).plans()) {
      Rules.required(data, kcor.key());
    } else if (data.isGiven()
        && isAbsent(kcor)
        && isAbsent(cox)
        && root.get("frailtyAdjustment").isGiven()) {
      data.fault(
          "No method in this protocol reads data.",
          "Remove the section, or add kcor or weightedCox.");
    }
  }

  private void layoutSuitsMethods() {
    if (!data.isGiven()) {
      return;
    }
    Value layout = data.get("layout");
    if (layout.text().equals("survival")) {
      if (kcor.isGiven()) {
        layout.fault(
            "KCOR needs calendar weeks, which the survival layout lacks.",
            "Use counts or records, or remove the kcor section.");
      }
    } else if (cox.isGiven()) {
      Rules.required(kcor, "weightedCox on " + layout.text() + ", to define the cohorts");
      refuseWithoutSubjects(
          "propensity", "Propensity weights need a row for each subject, with covariates.");
      refuseWithoutSubjects(
          "survivalAt", "Survival at chosen times is tabulated for the survival layout only.");
      refuseWithoutSubjects(
          "strata",
          "Beside KCOR each birth band has its own ratio; strata need a row for each subject.");
    }
  }

  private void outcomeHasItsGroup() {
    Value outcome = kcor.get("controls").get("controlOutcome");
    if (outcome.isGiven() && data.get("columns").get("groups").isGiven()) {
      outcome.fault(
          "One column cannot hold this outcome for groups that stand side by side.",
          "Give a row for each group, or remove the control.");
    }
  }

  private void refuseWithoutSubjects(String key, String cause) {
    if (cox.get(key).isGiven()) {
      cox.get(key).fault(cause, "Use the survival layout, or remove the key.");
    }
  }

  /** Neither written, nor apparently meant by a misspelt key. */
  private static boolean isAbsent(Value section) {
    return !section.isGiven() && !section.isSpoiled();
  }
}
