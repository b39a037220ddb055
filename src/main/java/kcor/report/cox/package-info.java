/** What a weighted Cox analysis adds to the report and to results.json. */
@NullMarked
package kcor.report.cox;

import org.jspecify.annotations.NullMarked;
