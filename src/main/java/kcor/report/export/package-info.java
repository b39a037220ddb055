/** A report's tables and figures as files of their own. */
@NullMarked
package kcor.report.export;

import org.jspecify.annotations.NullMarked;
