package kcor.web.site;

import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.TimestampAuthority;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/** Registers with the server's timestamp authority. No request can name another. */
record Registrar(Archive archive, @Nullable TimestampAuthority authority) {
  Registration register(Protocol protocol) {
    return archive.registrations().register(protocol, authority);
  }

  Registration amend(String id, Protocol protocol, String reason) {
    return archive.registrations().amend(id, protocol, reason, authority);
  }
}
