/** One whole run, from files in to files out, with or without an archive. */
@NullMarked
package kcor.run;

import org.jspecify.annotations.NullMarked;
