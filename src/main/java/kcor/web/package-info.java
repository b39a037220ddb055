/** The web app: it parses a request, calls {@code run} or {@code archive}, and answers. */
@NullMarked
package kcor.web;

import org.jspecify.annotations.NullMarked;
