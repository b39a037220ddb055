/** What every layout's reader gives back: the data, and an account of each row. */
@NullMarked
package kcor.input.account;

import org.jspecify.annotations.NullMarked;
