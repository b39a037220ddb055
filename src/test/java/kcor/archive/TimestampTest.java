package kcor.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import kcor.model.InputException;
import org.bouncycastle.asn1.cmp.PKIFailureInfo;
import org.bouncycastle.asn1.cmp.PKIStatus;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponseGenerator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimestampTest {
  private Archive archive;
  private LoopbackAuthority authority;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    archive = Archive.open(folder, Plans.CLOCK);
    authority = new LoopbackAuthority();
  }

  @AfterEach
  void close() {
    authority.close();
    archive.close();
  }

  @Test
  void keepsATokenForTheProtocolsBytes() throws Exception {
    Registration made = register(authority.url());
    byte[] token = archive.registrations().timestampToken(made).orElseThrow();

    assertThat(made.timestamp().stampedAt()).isEqualTo(LoopbackAuthority.TIME);
    assertThat(made.timestamp().signer()).isEqualTo(LoopbackAuthority.NAME);
    assertThat(TimestampToken.verify(token, made.sha256(), authority.url()))
        .isEqualTo(made.timestamp());
    assertThatThrownBy(() -> TimestampToken.verify(token, "0".repeat(64), ""))
        .isInstanceOf(GeneralSecurityException.class)
        .hasMessageContaining("other bytes");
  }

  @ParameterizedTest
  @CsvSource({"SHA256withRSAandMGF1,", "SHA256withECDSA, brainpoolP256r1"})
  void takesSignaturesThatJavaAloneCannotCheck(String signature, String curve) throws Exception {
    try (LoopbackAuthority other = new LoopbackAuthority(signature, curve)) {
      assertThat(register(other.url()).timestamp().stampedAt()).isEqualTo(LoopbackAuthority.TIME);
    }
  }

  @Test
  void passesOnTheReasonForARefusal() throws Exception {
    byte[] refusal =
        new TimeStampResponseGenerator(null, TSPAlgorithms.ALLOWED)
            .generateFailResponse(
                PKIStatus.REJECTION, PKIFailureInfo.timeNotAvailable, "Back at noon")
            .getEncoded();
    authority.garbles = reply -> refusal;

    assertThatThrownBy(() -> register(authority.url()))
        .hasMessageContainingAll("Back at noon", "clock is not available");
  }

  @Test
  void refusesATokenForOtherBytes() {
    authority.mishears = asked -> request(new byte[32], asked.getNonce());
    assertNothingIsRegistered(authority.url());
  }

  @Test
  void refusesAnOldReply() {
    authority.mishears = asked -> request(asked.getMessageImprintDigest(), BigInteger.TEN);
    assertNothingIsRegistered(authority.url());
  }

  @Test
  void refusesABadSignature() {
    authority.garbles =
        reply -> {
          reply[reply.length - 1] ^= 1;
          return reply;
        };
    assertNothingIsRegistered(authority.url());
  }

  @Test
  void refusesWhatIsNoReply() {
    authority.garbles = reply -> new byte[] {'<', 'p', '>'};
    assertNothingIsRegistered(authority.url());
    assertNothingIsRegistered(authority.url().replace("/stamp", "/absent"));
  }

  @Test
  void takesOnlyAPlainWebAddress() {
    for (String url :
        new String[] {"file:///stamp", "stamp", authority.url().replace("//", "//user:secret@")}) {
      assertThatThrownBy(() -> TimestampAuthority.at(url)).isInstanceOf(InputException.class);
    }
  }

  private void assertNothingIsRegistered(String url) {
    assertThatThrownBy(() -> register(url))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no valid timestamp");
    assertThat(archive.head().entries()).isZero();
  }

  private Registration register(String url) {
    return archive.registrations().register(Plans.titled("Plan"), TimestampAuthority.at(url));
  }

  private static TimeStampRequest request(byte[] digest, BigInteger nonce) {
    TimeStampRequestGenerator generator = new TimeStampRequestGenerator();
    generator.setCertReq(true);
    return generator.generate(TSPAlgorithms.SHA256, digest, nonce);
  }
}
