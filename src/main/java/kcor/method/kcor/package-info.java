/** The settings of a KCOR analysis. Its mathematics lies in the subpackages. */
@NullMarked
package kcor.method.kcor;

import org.jspecify.annotations.NullMarked;
