/**
 * A report as an archival PDF. Blocks are set as strips, strips are dealt onto pages, and OpenPDF
 * writes the pages.
 */
@NullMarked
package kcor.report.pdf;

import org.jspecify.annotations.NullMarked;
