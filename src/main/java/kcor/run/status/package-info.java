/** What an archive can say of a run's prespecification, and how a report words it. */
@NullMarked
package kcor.run.status;

import org.jspecify.annotations.NullMarked;
