/** A report's tables and series as an Excel workbook. */
@NullMarked
package kcor.report.workbook;

import org.jspecify.annotations.NullMarked;
