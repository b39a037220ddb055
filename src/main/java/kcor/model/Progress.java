package kcor.model;

/** Hears how far long work has come, and may stop it. Any thread may call it. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, fraction) -> {};

  /**
   * Called many times a second during long work.
   *
   * @param stage what is going on, such as "Reading data"
   * @param fraction how much of that stage is done, from 0 to 1
   * @throws java.util.concurrent.CancellationException to stop the work
   */
  void report(String stage, double fraction);
}
