package kcor.input.table;

import kcor.protocol.FileFormat;

/**
 * What is known about how a table writes its values before any of them is read.
 *
 * @param commaSeparated whether commas separate the cells, which makes a decimal comma unlikely
 * @param daysFrom1904 whether a workbook counts days from 1904, as Excel for Mac once did
 */
record Conventions(FileFormat declared, boolean commaSeparated, boolean daysFrom1904) {
  String serialNote() {
    return "plain numbers were read as spreadsheet dates, in days from "
        + (daysFrom1904 ? 1904 : 1900);
  }
}
