package kcor.input.container;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.DoubleConsumer;
import kcor.model.Internal;

/** Bytes that can be read from the start any number of times. */
@FunctionalInterface
@Internal
public interface Content {
  DoubleConsumer UNWATCHED = share -> {};

  /** Opens the bytes; the listener hears which share of them has been read. */
  InputStream open(DoubleConsumer progress) throws IOException;

  /** The first bytes, or all where there are fewer. */
  default byte[] first(int count) throws IOException {
    try (InputStream in = open(UNWATCHED)) {
      return in.readNBytes(count);
    }
  }
}
