package kcor.web.builder;

import java.util.HashMap;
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
    return filled(initial());
  }

  /** The form with what a browser sent. Names that it does not ask for are ignored. */
  public FilledForm filled(Map<String, List<String>> sent) {
    return new FilledForm(this, sent, DataOutline.carriedIn(sent));
  }

  /** What a browser would send for a new form. */
  Map<String, List<String>> initial() {
    Map<String, List<String>> sent = new HashMap<>();
    fields().forEach(field -> sent.put(field.name(), field.initial()));
    return sent;
  }

  /** Its fields, apart from those that repeat. */
  List<Field> fields() {
    return steps().stream().flatMap(step -> step.fields().stream()).toList();
  }

  List<Group> groups() {
    return steps().stream().flatMap(step -> step.groups().stream()).toList();
  }

  /** In the order of the page: the choices that matter, then the folded ones. */
  List<Step> steps() {
    return switch (this) {
      case COUNTS -> kcor(ColumnSteps.COUNTS, ColumnSteps.OTHER_COUNTS);
      case RECORDS -> kcor(ColumnSteps.RECORDS, ColumnSteps.OTHER_RECORDS);
      case PLAN ->
          List.of(
              CommonSteps.STUDY,
              KcorSteps.PLANNED_COHORTS,
              KcorSteps.ESTIMATE,
              KcorSteps.PLAN,
              CommonSteps.AUTHORS_ALONE,
              KcorSteps.PERIODS,
              KcorSteps.FIT,
              CommonSteps.REPORT);
      case SURVIVAL ->
          List.of(
              CoxSteps.SUBJECTS,
              CoxSteps.OTHER_SUBJECTS,
              CommonSteps.STUDY,
              CoxSteps.ESTIMATES,
              CommonSteps.CREDITS,
              CoxSteps.MORE_ESTIMATES,
              CoxSteps.CASE_WEIGHTS,
              FrailtySteps.OF_COX_ESTIMATE,
              CommonSteps.EXCLUSIONS,
              FileFormatStep.FILE_FORMAT,
              CommonSteps.REPORT);
      case FRAILTY -> List.of(FrailtySteps.FIGURES, FrailtySteps.INSTRUMENT, FrailtySteps.MORE);
    };
  }

  private static List<Step> kcor(Step columns, Step otherShapes) {
    return List.of(
        columns,
        otherShapes,
        CommonSteps.STUDY,
        KcorSteps.COHORTS,
        KcorSteps.ESTIMATE,
        CommonSteps.CREDITS,
        KcorSteps.FOLLOW_UP,
        KcorSteps.PERIODS,
        KcorSteps.FIT,
        KcorSteps.CONTROLS,
        CoxSteps.BESIDE_KCOR,
        CommonSteps.EXCLUSIONS,
        FileFormatStep.FILE_FORMAT,
        CommonSteps.REPORT);
  }
}
