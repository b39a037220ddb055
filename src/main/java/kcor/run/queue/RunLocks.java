package kcor.run.queue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Says which runs a living process has in hand. Each is a locked byte of one file, which the system
 * frees however the process ends.
 *
 * <p>A process opens that file only once, hence the static table: under POSIX, closing any
 * descriptor of a file drops all of the process's locks on it.
 */
final class RunLocks {
  /** Sixty bits of a random id choose the byte. */
  private static final int POSITION_DIGITS = 15;

  private static final Map<Path, RunLocks> OPEN = new HashMap<>();

  private final Path path;
  private final RandomAccessFile file;
  private final Set<FileLock> held = new HashSet<>();

  /** One run's lock. */
  final class Lock {
    private final FileLock lock;

    private Lock(FileLock lock) {
      this.lock = lock;
    }

    void release() throws IOException {
      synchronized (OPEN) {
        if (held.remove(lock)) {
          lock.release();
          closeIfIdle();
        }
      }
    }
  }

  private RunLocks(Path path) throws IOException {
    this.path = path;
    this.file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Locks a run, unless this process or another has it. */
  static Optional<Lock> tryLock(Path folder, String id) throws IOException {
    Path path = folder.toRealPath().resolve("locks");
    synchronized (OPEN) {
      RunLocks locks = OPEN.get(path);
      if (locks == null) {
        locks = new RunLocks(path);
        OPEN.put(path, locks);
      }
      return locks.tryLock(Long.parseLong(id, 0, POSITION_DIGITS, 16));
    }
  }

  private Optional<Lock> tryLock(long position) throws IOException {
    try {
      Optional<FileLock> lock = Optional.ofNullable(file.getChannel().tryLock(position, 1, false));
      lock.ifPresent(held::add);
      return lock.map(Lock::new);
    } catch (OverlappingFileLockException e) {
      return Optional.empty();
    } finally {
      closeIfIdle();
    }
  }

  private void closeIfIdle() throws IOException {
    if (held.isEmpty()) {
      OPEN.remove(path);
      file.close();
    }
  }
}
