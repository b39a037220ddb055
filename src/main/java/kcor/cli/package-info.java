/** The command line: parses arguments, calls the product and answers. */
@NullMarked
package kcor.cli;

import org.jspecify.annotations.NullMarked;
