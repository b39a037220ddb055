package kcor.protocol;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kcor.method.cox.CoxSettings;
import kcor.method.frailty.FrailtySettings;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import kcor.model.CountMask;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.model.Problem;
import kcor.model.Sha256;
import kcor.model.Uncertainty;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** An analysis plan that has passed the schema and the checks of sense, with its exact bytes. */
public final class Protocol {
  /** No protocol is larger, so a reader need never take in more than this and one byte. */
  public static final int MAX_BYTES = 1 << 20;

  private final String fileName;
  private final byte[] bytes;
  private final Written.Entries written;
  private final String title;
  private final List<String> authors;
  private final @Nullable String question;
  private final @Nullable DataSpec data;
  private final @Nullable KcorSettings kcor;
  private final @Nullable ControlSettings controls;
  private final @Nullable CoxSettings weightedCox;
  private final @Nullable FrailtySettings frailtyAdjustment;
  private final Uncertainty uncertainty;
  private final ReportSettings report;
  private final boolean exploratory;
  private final List<Setting> settings = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();

  private Protocol(
      String fileName, byte[] bytes, Written.Entries written, Value root, boolean masked) {
    this.fileName = fileName;
    this.bytes = bytes.clone();
    this.written = written;
    title = root.get("title").text();
    authors = root.get("authors").each(Value::text);
    question = root.get("question").ifGiven(Value::text);
    data = root.get("data").ifGiven(section -> new DataSection(section).read());
    kcor = root.get("kcor").ifGiven(section -> new KcorSection(root).read());
    controls = root.get("kcor").ifGiven(section -> new ControlsSection(root).read());
    weightedCox = root.get("weightedCox").ifGiven(section -> new CoxSection(root).read());
    frailtyAdjustment =
        root.get("frailtyAdjustment").ifGiven(section -> new FrailtySection(root).read());
    uncertainty = uncertainty(root.get("uncertainty"));
    report = report(root.get("report"), masked);
    exploratory = (kcor != null || weightedCox != null) && !root.get("gates").get("enforce").flag();
    root.collectSettings(settings);
    root.collectLines(lines);
  }

  /**
   * Reads YAML or JSON.
   *
   * @param fileName what to call the file in messages
   * @throws InputException with all of the file's faults
   */
  public static Protocol read(String fileName, byte[] bytes) {
    return read(fileName, bytes, true);
  }

  private static Protocol read(String fileName, byte[] bytes, boolean masked) {
    Faults faults = new Faults(fileName);
    Written.Entries written = YamlReader.read(ProtocolText.decode(fileName, bytes), faults);
    Value root = Value.root(written, faults);
    SchemaCheck.run(written, root);
    root.readAll();
    checkSense(root);
    faults.throwIfAny();
    return new Protocol(fileName, bytes, written, root, masked);
  }

  private static void checkSense(Value root) {
    new MethodsCheck(root).check();
    if (root.get("data").isGiven()) {
      new DataSection(root.get("data")).check();
    }
    if (root.get("kcor").isGiven()) {
      new KcorSection(root).check();
      new ControlsSection(root).check();
    }
    if (root.get("weightedCox").isGiven()) {
      new CoxSection(root).check();
    }
    if (root.get("frailtyAdjustment").isGiven()) {
      new FrailtySection(root).check();
    }
  }

  private static Uncertainty uncertainty(Value section) {
    return new Uncertainty(
        section.get("replicates").integer(),
        section.get("seed").decimal().longValueExact(),
        section.get("level").number());
  }

  private static ReportSettings report(Value section, boolean masked) {
    Value minimum = section.get("minimumCellCount");
    return new ReportSettings(
        section.get("pageSize").text().equals("Letter"),
        masked && minimum.isGiven() ? new CountMask(minimum.integer()) : CountMask.NONE);
  }

  public String fileName() {
    return fileName;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** The protocol as text, whatever encoding its bytes are in. */
  public String text() {
    return ProtocolText.decode(fileName, bytes);
  }

  public String sha256() {
    return Sha256.of(bytes);
  }

  public String title() {
    return title;
  }

  public List<String> authors() {
    return authors;
  }

  public @Nullable String question() {
    return question;
  }

  public @Nullable DataSpec data() {
    return data;
  }

  public boolean needsData() {
    return data != null;
  }

  /**
   * What to call a group or an arm in a heading, a cell or a legend: its name in {@code
   * data.labels}; else “2 doses” for a group made from dose dates; else “Group 2” or “hormon = 1”
   * for a bare code; else the data's own word.
   */
  public String groupName(String group) {
    return GroupNames.alone(data, group);
  }

  /**
   * As {@link #groupName}, but “no doses” and “group 2”. The protocol's own names keep their
   * capitals.
   */
  public String groupNameInSentence(String group) {
    return GroupNames.inSentence(data, group);
  }

  /** Whether estimates that fail a gate are shown. */
  public boolean isExploratory() {
    return exploratory;
  }

  /** The keys as they were written, without defaults, typed by the schema. */
  @Internal
  public JsonNode written() {
    return WrittenJson.keepingSpellings(written, ProtocolSchema.ROOT);
  }

  public @Nullable KcorSettings kcor() {
    return kcor;
  }

  /** Null exactly when {@link #kcor} is; it may ask for no control. */
  public @Nullable ControlSettings controls() {
    return controls;
  }

  public @Nullable CoxSettings weightedCox() {
    return weightedCox;
  }

  public @Nullable FrailtySettings frailtyAdjustment() {
    return frailtyAdjustment;
  }

  public Uncertainty uncertainty() {
    return uncertainty;
  }

  public ReportSettings report() {
    return report;
  }

  /** Every setting in force, in the schema's order. */
  public List<Setting> settings() {
    return List.copyOf(settings);
  }

  /** Whether the protocol says nothing at or under a key such as {@code kcor.quietWindow}. */
  public boolean isDefault(String key) {
    return settings.stream()
        .noneMatch(each -> !each.isDefault() && (each.key() + ".").startsWith(key + "."));
  }

  /**
   * A fault that shows only against the data, placed at a key such as {@code
   * kcor.comparisons[2].numerator}, whose items count from 1.
   */
  public Problem problem(String key, String cause, String cure) {
    Integer line = lines.get(key);
    return line == null
        ? new Problem(fileName, key, cause, cure)
        : Faults.problem(fileName, line, key, cause, cure);
  }

  /** The same plan and bytes, with no count masked. For comparing results, never for a report. */
  @Internal
  public Protocol unmasked() {
    return read(fileName, bytes, false);
  }

  /** The same plan without its authors, or any comment that might name them. */
  public Protocol redacted() {
    Map<String, Written> kept = Redaction.of(written, AuthorNames.of(authors));
    return read("protocol.yaml", YamlWriter.write(kept).getBytes(StandardCharsets.UTF_8));
  }
}
