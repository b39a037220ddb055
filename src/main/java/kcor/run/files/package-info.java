/** A run's files and their manifest, as a folder or a bundle. */
@NullMarked
package kcor.run.files;

import org.jspecify.annotations.NullMarked;
