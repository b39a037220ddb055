package kcor.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import kcor.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules for servers that others can reach. No socket is opened and no name is looked up. */
class AddressTest {
  private static final String TOKEN = "a-token-of-twenty-characters";

  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1"})
  void anyAddressButLoopbackNeedsAToken(String host) {
    assertThatThrownBy(() -> Address.of(host, 0, null, null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs an access token");
    assertThat(Address.of(host, 0, null, TOKEN).isLocalOnly()).isFalse();
  }

  @Test
  void soDoesLoopbackBehindAProxy() {
    assertThatThrownBy(() -> Address.of("127.0.0.1", 0, "https://kcor.example", null))
        .hasMessageContaining("needs an access token");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "short", "twenty characters but with spaces"})
  void aWeakTokenIsRefused(String token) {
    assertThatThrownBy(() -> Address.of("0.0.0.0", 0, null, token))
        .hasMessageContaining("20 to 500");
  }

  @Test
  void anOpenServerAnswersToNumbersAndToItsPublicName() {
    Address address = Address.of("0.0.0.0", 7070, "HTTPS://Kcor.Example:443/", TOKEN);

    assertThat(address.answersTo("192.0.2.1:7070")).isTrue();
    assertThat(address.answersTo("kcor.example")).isTrue();
    assertThat(address.answersTo("other.example")).isFalse();
    assertThat(address.isOwnOrigin("https://kcor.example", "127.0.0.1:7070")).isTrue();
    assertThat(address.isOwnOrigin("https://kcor.example.other.example", "kcor.example")).isFalse();
    assertThat(address.url(7070)).isEqualTo("http://localhost:7070");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kcor.example",
        "ftp://kcor.example",
        "https://kcor.example/app",
        "https://me@kcor.example",
        "https://a b"
      })
  void aPublicUrlIsAnOrigin(String url) {
    assertThatThrownBy(() -> Address.of("127.0.0.1", 0, url, TOKEN))
        .hasMessageContaining("cannot be the public URL");
  }

  @Test
  void anIpv6AddressIsBracketed() {
    assertThat(Address.of("::1", 0, null, null).url(80)).isEqualTo("http://[::1]:80");
  }
}
