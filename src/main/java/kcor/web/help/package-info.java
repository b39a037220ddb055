/** The manual, served from the Markdown that the jar carries. */
@NullMarked
package kcor.web.help;

import org.jspecify.annotations.NullMarked;
