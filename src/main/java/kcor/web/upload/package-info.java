/** Reading a request: its fields, and its files streamed to disk within a limit. */
@NullMarked
package kcor.web.upload;

import org.jspecify.annotations.NullMarked;
