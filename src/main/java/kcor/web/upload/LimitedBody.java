package kcor.web.upload;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import kcor.web.http.PageWords;
import kcor.web.http.Refusal;
import org.jspecify.annotations.Nullable;

/** A request's body, which ends in an error at a limit, whether or not its length was declared. */
final class LimitedBody extends InputStream {
  private final Context request;
  private final long limit;
  private long received;
  private @Nullable Refusal refusal;

  private LimitedBody(Context request, long limit) {
    this.request = request;
    this.limit = limit;
  }

  /** Refuses at once, before a byte is read, a body that is declared to be too long. */
  static LimitedBody of(Context request, long limit) {
    if (request.req().getContentLengthLong() > limit) {
      throw tooLarge(limit);
    }
    return new LimitedBody(request, limit);
  }

  static Refusal tooLarge(long limit) {
    return new Refusal(
        HttpStatus.CONTENT_TOO_LARGE,
        "This request is larger than the limit of "
            + new PageWords().size(limit)
            + ". Check that each file is in its right place. Data may be compressed with gzip, xz or zip, and --max-upload raises their limit.");
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count;
    try {
      count = request.req().getInputStream().read(buffer, offset, length);
    } catch (IOException e) {
      refusal = Refusal.badRequest("The upload broke off. Send it again.");
      throw e;
    }
    received += Math.max(count, 0);
    if (received > limit) {
      refusal = tooLarge(limit);
      throw new IOException(refusal.message());
    }
    return count;
  }

  /** Why reading failed, where the sender is the cause. Parsers wrap it beyond recognition. */
  @Nullable Refusal refusal() {
    return refusal;
  }
}
