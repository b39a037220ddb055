package kcor.archive;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.Provider;
import java.security.SignatureException;
import java.util.Collection;
import java.util.HexFormat;
import kcor.model.Sha256;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampToken;
import org.bouncycastle.tsp.TimeStampTokenInfo;

/** Checks an RFC 3161 token. */
public final class TimestampToken {
  /** Java's own providers lack brainpool curves, and know RSA-PSS by another name. */
  private static final Provider ALGORITHMS = new BouncyCastleProvider();

  private TimestampToken() {}

  /**
   * Checks that a token is for these bytes, and is signed by the time-stamping certificate that it
   * carries, valid at the time stamped. Whether to trust that certificate is the reader's call.
   *
   * @param sha256 the hash of the bytes stamped
   * @throws GeneralSecurityException with the reason, if it is not so
   */
  public static Timestamp verify(byte[] encoded, String sha256, String authority)
      throws GeneralSecurityException {
    try {
      TimeStampToken token = new TimeStampToken(new CMSSignedData(encoded));
      TimeStampTokenInfo info = token.getTimeStampInfo();
      if (!info.getMessageImprintAlgOID().equals(TSPAlgorithms.SHA256)
          || !HexFormat.of().formatHex(info.getMessageImprintDigest()).equals(sha256)) {
        throw new SignatureException("the token is for other bytes than the protocol's");
      }
      Collection<X509CertificateHolder> carried = token.getCertificates().getMatches(null);
      X509CertificateHolder signer =
          carried.stream()
              .filter(token.getSID()::match)
              .findFirst()
              .orElseThrow(
                  () -> new SignatureException("the token lacks its signer's certificate"));
      token.validate(
          new JcaSimpleSignerInfoVerifierBuilder().setProvider(ALGORITHMS).build(signer));
      return new Timestamp(
          authority,
          signer.getSubject().toString(),
          Sha256.of(signer.getEncoded()),
          info.getGenTime().toInstant());
    } catch (CMSException
        | TSPException
        | OperatorCreationException
        | IOException
        | RuntimeException e) {
      // The parser reports some malformed encodings with unchecked exceptions.
      throw new SignatureException("the token is not valid (" + e.getMessage() + ")", e);
    }
  }
}
