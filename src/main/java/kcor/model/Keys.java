package kcor.model;

import java.util.Arrays;
import java.util.Optional;

/** How protocols and results spell an enum constant: {@code NOT_EVALUATED} is notEvaluated. */
public final class Keys {
  private Keys() {}

  public static String of(Enum<?> constant) {
    StringBuilder key = new StringBuilder();
    boolean startsWord = false;
    for (char letter : constant.name().toCharArray()) {
      if (letter != '_') {
        key.append(startsWord ? letter : Character.toLowerCase(letter));
      }
      startsWord = letter == '_';
    }
    return key.toString();
  }

  public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String key) {
    return Arrays.stream(type.getEnumConstants()).filter(each -> of(each).equals(key)).findFirst();
  }
}
