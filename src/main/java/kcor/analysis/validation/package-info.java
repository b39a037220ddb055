/** The methods run many times on scenarios whose truth is known. */
@NullMarked
package kcor.analysis.validation;

import org.jspecify.annotations.NullMarked;
