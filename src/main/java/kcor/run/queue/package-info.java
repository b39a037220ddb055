/** Runs that wait their turn, and outlive the process that accepted them. */
@NullMarked
package kcor.run.queue;

import org.jspecify.annotations.NullMarked;
