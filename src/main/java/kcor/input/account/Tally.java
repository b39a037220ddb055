package kcor.input.account;

/** A number of rows or people, and what they have in common. */
public record Tally(String label, long count) {}
