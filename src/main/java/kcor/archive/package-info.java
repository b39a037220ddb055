/** Registrations, runs and their files, in one SQLite file under one hash chain. */
@NullMarked
package kcor.archive;

import org.jspecify.annotations.NullMarked;
