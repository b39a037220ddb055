/** What HTML, SVG, XMP and SpreadsheetML have in common. */
@NullMarked
package kcor.report.markup;

import org.jspecify.annotations.NullMarked;
