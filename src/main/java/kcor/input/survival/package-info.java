/** Reads the survival layout: a row for each subject, with a time, an event and an arm. */
@NullMarked
package kcor.input.survival;

import org.jspecify.annotations.NullMarked;
