/** The frailty adjustment's part of a report. */
@NullMarked
package kcor.report.frailty;

import org.jspecify.annotations.NullMarked;
