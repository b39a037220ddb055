/** The validation's report and results file. */
@NullMarked
package kcor.report.validation;

import org.jspecify.annotations.NullMarked;
