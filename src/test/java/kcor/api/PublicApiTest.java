package kcor.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.cli.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the product to the signatures that each release added, which are listed by version. */
class PublicApiTest {
  private static final Path LISTINGS = Path.of("src/test/resources/kcor/api");

  private static Set<String> promised;
  private static Set<String> present;

  @BeforeAll
  static void read() throws IOException {
    promised = new TreeSet<>();
    try (Stream<Path> listings = Files.list(LISTINGS)) {
      for (Path listing : listings.toList()) {
        promised.addAll(Files.readAllLines(listing));
      }
    }
    present =
        Signatures.of(
            new ClassFileImporter()
                .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                    .<Class<?>>map(JavaClass::reflect)
                    .toList());
    Files.write(Path.of("target/unlisted-api.txt"), without(present, promised));
  }

  private static List<String> without(Set<String> lines, Set<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).toList();
  }

  private static Set<String> types(Set<String> lines) {
    return lines.stream().map(Signatures::typeOf).collect(Collectors.toSet());
  }

  @Test
  void everyReleasedSignatureRemains() {
    assertThat(promised).contains("kcor.cli.Main: static void main(String[])");
    assertThat(without(promised, present))
        .as("released signatures that are gone or changed")
        .filteredOn(line -> !line.contains(Signatures.MUST_IMPLEMENT))
        .isEmpty();
  }

  @Test
  void noReleasedTypeAsksMoreOfThoseWhoImplementIt() {
    Set<String> released = types(promised);
    assertThat(without(present, promised))
        .as("new abstract methods; give each a default")
        .filteredOn(line -> line.contains(Signatures.MUST_IMPLEMENT))
        .noneMatch(line -> released.contains(Signatures.typeOf(line)));
  }

  @Test
  void everyOtherPublicTypeIsInternal() {
    assertThat(without(types(present), types(promised)))
        .as("public types to make package-private, or to mark @Internal")
        .isEmpty();
  }
}
