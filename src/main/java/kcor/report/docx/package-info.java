/** A document as a Word file, for manuscripts. */
@NullMarked
package kcor.report.docx;

import org.jspecify.annotations.NullMarked;
