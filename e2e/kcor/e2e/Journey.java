package kcor.e2e;

import java.nio.file.Path;
import kcor.web.LoopbackServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A test in which someone visits a server with an empty archive. */
@ExtendWith(Browsing.class)
abstract class Journey {
  LoopbackServer server;
  Visitor visitor;

  @BeforeEach
  void arrive(Chromium chromium, @TempDir Path archive) {
    server = new LoopbackServer(archive);
    visitor = new Visitor(chromium, server.url(), true);
  }

  @AfterEach
  void leave() {
    try {
      visitor.close();
    } finally {
      server.close();
    }
  }
}
