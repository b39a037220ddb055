/** Who gets in: the address, the Host and cross-site checks, and the access token. */
@NullMarked
package kcor.web.access;

import org.jspecify.annotations.NullMarked;
