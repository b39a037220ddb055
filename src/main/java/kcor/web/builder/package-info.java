/** Forms that yield a protocol. They know nothing of HTTP. */
@NullMarked
package kcor.web.builder;

import org.jspecify.annotations.NullMarked;
