/** What a file is, and the bytes inside its layers of compression. */
@NullMarked
package kcor.input.container;

import org.jspecify.annotations.NullMarked;
