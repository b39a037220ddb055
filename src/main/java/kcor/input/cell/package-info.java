/** What the text of one cell says: a number, a date, a week or an age. */
@NullMarked
package kcor.input.cell;

import org.jspecify.annotations.NullMarked;
