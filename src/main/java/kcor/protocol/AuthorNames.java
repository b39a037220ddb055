package kcor.protocol;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds authors in free text, for blind review. An entry such as "Ann Example (Some Institute)" is
 * known by its name and its affiliation in any case, and by each capitalized word of a person's
 * name, with or without accents.
 */
public final class AuthorNames {
  private static final String MARK = "[author]";
  private static final Pattern BETWEEN_PARTS = Pattern.compile("[,;()<>]");
  private static final Pattern CAPITALIZED = Pattern.compile("\\p{Lu}[\\p{L}\\p{M}]+");
  private static final Pattern WORDY = Pattern.compile("[\\p{L}\\p{M}]{2}");

  /**
   * A group's name is removed only whole, since its single words may be ordinary ones in a title.
   */
  private static final Pattern ORGANIZATION =
      Pattern.compile(
          "(?i)\\b(?:group|team|unit|investigators|consortium|collaboration|university|institute"
              + "|department|school|cent(?:er|re)|hospital|ministry|agency|office)\\b");

  private final @Nullable Pattern any;

  private AuthorNames(@Nullable Pattern any) {
    this.any = any;
  }

  public static AuthorNames of(Collection<String> authors) {
    String any =
        authors.stream()
            .flatMap(author -> Stream.of(author, withoutAccents(author)))
            .flatMap(AuthorNames::patterns)
            .distinct()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .collect(Collectors.joining("|"));
    return new AuthorNames(
        any.isEmpty() ? null : Pattern.compile("(?<!\\p{L})(?:" + any + ")(?!\\p{L})"));
  }

  /** The text with a mark in the place of each name. */
  public String hiddenIn(String text) {
    return any == null ? text : any.matcher(text).replaceAll(MARK);
  }

  private static Stream<String> patterns(String author) {
    List<String> parts =
        BETWEEN_PARTS.splitAsStream(author).map(String::strip).filter(WORDY.asPredicate()).toList();
    Stream<String> words =
        parts.stream()
            .limit(1)
            .filter(ORGANIZATION.asPredicate().negate())
            .flatMap(name -> CAPITALIZED.matcher(name).results().map(MatchResult::group))
            .flatMap(word -> Stream.of(word, word.toUpperCase(Locale.ROOT)));
    return Stream.concat(
        parts.stream().map(part -> "(?iu:" + Pattern.quote(part) + ")"), words.map(Pattern::quote));
  }

  private static String withoutAccents(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }
}
