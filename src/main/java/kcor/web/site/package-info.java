/** The pages and the routes for scripts, one class for each part of the site. */
@NullMarked
package kcor.web.site;

import org.jspecify.annotations.NullMarked;
