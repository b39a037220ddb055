/**
 * A report as data, built once and rendered in several formats, and how its numbers are printed.
 */
@NullMarked
package kcor.report.document;

import org.jspecify.annotations.NullMarked;
