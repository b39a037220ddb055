package kcor.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import kcor.input.container.Origin;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One pass over delimited text, on any number of threads.
 *
 * <p>Threads take turns to read a chunk, cut at a line end, and split it at once as if it began a
 * row. Only then do they wait to hear from the chunk before how many rows have passed, and whether
 * the cut fell inside a quoted cell. If it did, they split again with that row's start in front. So
 * rows and their numbers are those that a single thread would find.
 */
@Internal
public final class ChunkedScan {
  /** What a chunk tells the next one. */
  private static final class Handover {
    static final Handover BROKEN = new Handover(-1, new byte[0]);

    final long rowsBefore;
    final byte[] unfinishedRow;

    Handover(long rowsBefore, byte[] unfinishedRow) {
      this.rowsBefore = rowsBefore;
      this.unfinishedRow = unfinishedRow;
    }
  }

  private record Turn(
      long number, CompletableFuture<Handover> incoming, CompletableFuture<Handover> outgoing) {}

  private final InputStream text;
  private final byte delimiter;
  private final int chunkBytes;
  private final Origin origin;

  private byte[] heldBack = new byte[0];
  private CompletableFuture<Handover> latest =
      CompletableFuture.completedFuture(new Handover(0, new byte[0]));
  private long turns;
  private volatile boolean finished;
  private @Nullable Throwable failure;
  private long failedTurn = Long.MAX_VALUE;

  public ChunkedScan(InputStream text, byte delimiter, int chunkBytes, Origin origin) {
    this.text = text;
    this.delimiter = delimiter;
    this.chunkBytes = chunkBytes;
    this.origin = origin;
  }

  public void run(int threads, Supplier<RowSink> readers) {
    List<RowSink> all = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      all.add(readers.get());
    }
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (RowSink reader : all.subList(1, threads)) {
      others.add(
          CompletableFuture.runAsync(() -> work(reader), task -> new Thread(task, "rows").start()));
    }
    work(all.get(0));
    others.forEach(CompletableFuture::join);
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  private void work(RowSink reader) {
    Chunk chunk = new Chunk(delimiter);
    for (Turn turn = take(chunk); turn != null; turn = take(chunk)) {
      try {
        if (!process(turn, chunk, reader)) {
          finished = true;
        }
      } catch (RuntimeException | Error e) {
        turn.outgoing().complete(Handover.BROKEN);
        fail(turn.number(), e);
      }
    }
  }

  private boolean process(Turn turn, Chunk chunk, RowSink reader) {
    chunk.split();
    Handover before = turn.incoming().join();
    if (before.rowsBefore < 0) {
      turn.outgoing().complete(Handover.BROKEN);
      return false;
    }
    if (before.unfinishedRow.length > 0) {
      chunk.prepend(before.unfinishedRow);
      chunk.split();
    }
    Chunk.Fault fault = chunk.fault();
    long rowsAfter = before.rowsBefore + chunk.rows();
    turn.outgoing()
        .complete(fault == null ? new Handover(rowsAfter, chunk.unfinishedRow()) : Handover.BROKEN);
    boolean wantsMore = chunk.feed(before.rowsBefore, reader);
    if (wantsMore && fault != null) {
      throw origin.refuse("row " + (rowsAfter + 1), fault.cause, fault.cure);
    }
    return wantsMore;
  }

  /** Fills the chunk with the next bytes; null when there is nothing more to do. */
  private synchronized @Nullable Turn take(Chunk chunk) {
    if (finished) {
      return null;
    }
    try {
      byte[] buffer = chunk.buffer(chunkBytes);
      System.arraycopy(heldBack, 0, buffer, 0, heldBack.length);
      int length =
          heldBack.length + text.readNBytes(buffer, heldBack.length, chunkBytes - heldBack.length);
      boolean last = length < chunkBytes;
      int cut = last ? length : cut(buffer, length);
      heldBack = Arrays.copyOfRange(buffer, cut, length);
      chunk.filled(cut, last);
      if (last) {
        finished = true;
      }
      Turn turn = new Turn(turns++, latest, new CompletableFuture<>());
      latest = turn.outgoing();
      return turn;
    } catch (IOException e) {
      fail(turns, origin.unreadable(e));
    } catch (RuntimeException | Error e) {
      fail(turns, e);
    }
    return null;
  }

  /** After the last line end, but never within one: an LF may follow the last two bytes. */
  private static int cut(byte[] buffer, int length) {
    for (int at = length - 1; at >= 0; at--) {
      boolean loneReturn = buffer[at] == '\r' && at < length - 2;
      if (buffer[at] == '\n' || loneReturn) {
        return at + 1;
      }
    }
    return length - 2;
  }

  /** Keeps the failure that comes first in the file. */
  private synchronized void fail(long turn, Throwable thrown) {
    finished = true;
    if (turn < failedTurn) {
      failedTurn = turn;
      failure = thrown;
    }
  }
}
