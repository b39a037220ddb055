/** Charts as plain descriptions, and their drawing to PDF, SVG and PNG. */
@NullMarked
package kcor.report.chart;

import org.jspecify.annotations.NullMarked;
