/** The KCOR part of a report: findings, tables, figures and the methods text. */
@NullMarked
package kcor.report.kcor;

import org.jspecify.annotations.NullMarked;
