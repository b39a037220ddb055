package kcor.input.cell;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Months as spreadsheets name them in the commoner European languages, and in Roman numerals. */
final class MonthNames {
  private static final List<String> LANGUAGES =
      List.of(
          "jan feb mar apr may jun jul aug sep oct nov dec",
          "january february march april may june july august september october november december",
          "i ii iii iv v vi vii viii ix x xi xii",
          "led uno bre dub kve cvn cvc srp zar rij lis pro",
          "jan feb mrz apr mai jun jul aug sept okt nov dez",
          "janv fevr mars avr mai juin juil aout sept oct nov dec",
          "ene feb mar abr may jun jul ago sep oct nov dic",
          "gen feb mar apr mag giu lug ago set ott nov dic",
          "jan feb mrt apr mei jun jul aug sep okt nov dec",
          "sty lut mar kwi maj cze lip sie wrz paz lis gru",
          "jan fev mar abr mai jun jul ago set out nov dez");
  private static final Map<String, Integer> NUMBERS = numbers();

  private MonthNames() {}

  private static Map<String, Integer> numbers() {
    Map<String, Integer> numbers = new HashMap<>();
    for (String language : LANGUAGES) {
      String[] names = language.split(" ", -1);
      for (int i = 0; i < names.length; i++) {
        numbers.put(names[i], i + 1);
      }
    }
    return Map.copyOf(numbers);
  }

  /** The month's number, ignoring case and accents; 0 for any other word. */
  static int number(String name) {
    String bare = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return NUMBERS.getOrDefault(bare.toLowerCase(Locale.ROOT), 0);
  }
}
