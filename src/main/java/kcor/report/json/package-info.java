/** The building blocks of results.json. */
@NullMarked
package kcor.report.json;

import org.jspecify.annotations.NullMarked;
