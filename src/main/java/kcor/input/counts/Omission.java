package kcor.input.counts;

/** Why a row of counts is not analysed, in the order in which the reasons apply. */
enum Omission {
  TOTAL("A total of other rows"),
  OTHER_ENROLLMENT("Of another enrollment"),
  BEFORE_ENROLLMENT("Before enrollment"),
  AFTER_FOLLOW_UP("After the end of follow-up"),
  UNKNOWN_BIRTH_YEAR("Birth year unknown"),
  OTHER_BIRTH_YEAR("Born outside the protocol’s years"),
  OTHER_GROUP("In a group that the protocol does not name");

  private final String reason;

  Omission(String reason) {
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
