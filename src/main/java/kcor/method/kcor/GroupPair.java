package kcor.method.kcor;

/** Two groups to compare, by the labels that the data give them. */
public record GroupPair(String numerator, String denominator) {}
