package kcor.web.builder;

import static kcor.web.builder.CommonSteps.EXCLUSIONS;
import static kcor.web.builder.CommonSteps.REPORT;
import static kcor.web.builder.CommonSteps.STUDY;
import static kcor.web.builder.FileFormatStep.FILE_FORMAT;
import static kcor.web.builder.KcorSteps.COHORTS;
import static kcor.web.builder.KcorSteps.CONTROLS;
import static kcor.web.builder.KcorSteps.ESTIMATE;

import java.util.List;
import java.util.Map;
import kcor.model.Keys;

/** The forms, one for each thing that a user may have in hand. */
public enum ProtocolForm {
  COUNTS(
      "KCOR on weekly counts",
      "You have people at risk and deaths, by week, birth year and group."),
  RECORDS(
      "KCOR on person-level records",
      "You have one row for each person, with dates of doses and of death."),
  PLAN(
      "KCOR before you have data",
      "You want to know whether cohorts of the size you expect could answer your question."),
  SURVIVAL(
      "Weighted Cox models",
      "You have one row for each subject, with a time, an event and one of two arms."),
  FRAILTY(
      "Frailty-adjusted hazard ratio",
      "You have a published hazard ratio, and want to know how far survival bias may have moved it.");

  private final String title;
  private final String purpose;

  ProtocolForm(String title, String purpose) {
    this.title = title;
    this.purpose = purpose;
  }

  public String key() {
    return Keys.of(this);
  }

  public String title() {
    return title;
  }

  public String purpose() {
    return purpose;
  }

  /** Whether its protocol reads a data file. The form's key is then the data's layout. */
  public boolean readsData() {
    return this != PLAN && this != FRAILTY;
  }

  /** The form as a newcomer first sees it. */
  public FilledForm blank() {
    return new FilledForm(this, Answers.initial(steps()), DataOutline.NONE);
  }

  /** The form with what a browser sent. Names that it does not ask for are ignored. */
  public FilledForm filled(Map<String, List<String>> sent) {
    return new FilledForm(this, Answers.sent(steps(), sent), DataOutline.carriedIn(sent));
  }

  List<Step> steps() {
    return switch (this) {
      case COUNTS -> kcor(KcorSteps.COUNTS);
      case RECORDS -> kcor(KcorSteps.RECORDS);
      case PLAN -> List.of(STUDY, COHORTS, ESTIMATE, KcorSteps.PLAN, REPORT);
      case SURVIVAL ->
          List.of(
              STUDY,
              CoxSteps.SUBJECTS,
              CoxSteps.ESTIMATES,
              CoxSteps.CASE_WEIGHTS,
              FrailtySteps.OF_COX_ESTIMATE,
              EXCLUSIONS,
              FILE_FORMAT,
              REPORT);
      case FRAILTY -> List.of(FrailtySteps.FIGURES, FrailtySteps.MORE);
    };
  }

  private static List<Step> kcor(Step data) {
    return List.of(
        STUDY,
        data,
        COHORTS,
        ESTIMATE,
        CONTROLS,
        CoxSteps.BESIDE_KCOR,
        EXCLUSIONS,
        FILE_FORMAT,
        REPORT);
  }
}
