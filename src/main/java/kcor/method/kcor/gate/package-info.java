/** KCOR's diagnostic gates. Each check is data: a value, its limits and a verdict. */
@NullMarked
package kcor.method.kcor.gate;

import org.jspecify.annotations.NullMarked;
