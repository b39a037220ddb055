/** Values that every other package shares. */
@NullMarked
package kcor.model;

import org.jspecify.annotations.NullMarked;
