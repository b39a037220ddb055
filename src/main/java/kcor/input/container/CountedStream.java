package kcor.input.container;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import kcor.model.Internal;

/** A stream that tells a listener how many bytes have passed. */
@Internal
public final class CountedStream extends FilterInputStream {
  /** Hears of each read, and may stop the reading by throwing. */
  @FunctionalInterface
  public interface Listener {
    void passed(long bytes, boolean ended) throws IOException;
  }

  private final Listener listener;
  private long count;

  public CountedStream(InputStream in, Listener listener) {
    super(in);
    this.listener = listener;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    count += value < 0 ? 0 : 1;
    listener.passed(count, value < 0);
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    count += Math.max(0, read);
    listener.passed(count, read < 0);
    return read;
  }
}
