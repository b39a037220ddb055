/** A report as one self-contained HTML file. */
@NullMarked
package kcor.report.html;

import org.jspecify.annotations.NullMarked;
