/** The sections that every report has, whatever its methods. */
@NullMarked
package kcor.report.study;

import org.jspecify.annotations.NullMarked;
