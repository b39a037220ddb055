/** Answering a request: routes, pages, files, JSON and refusals. */
@NullMarked
package kcor.web.http;

import org.jspecify.annotations.NullMarked;
