package kcor.protocol;

import kcor.model.CountMask;

/** A protocol's {@code report} section. */
public record ReportSettings(boolean letterPaper, CountMask mask) {}
