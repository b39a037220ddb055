/** The sheets of xlsx and xls files, streamed as rows. */
@NullMarked
package kcor.input.workbook;

import org.jspecify.annotations.NullMarked;
