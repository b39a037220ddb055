package kcor.analysis.kcor;

import kcor.method.kcor.GroupPair;

/** Which of an enrollment's comparisons. */
record Row(Band band, GroupPair pair) {}
