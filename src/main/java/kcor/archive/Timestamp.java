package kcor.archive;

import java.time.Instant;

/**
 * What an RFC 3161 token says: that a protocol's bytes existed at a time.
 *
 * @param authority the address that was asked
 * @param signer the subject of the certificate that signed the token
 * @param certificateSha256 that certificate's fingerprint, by which a reader can judge the signer
 */
public record Timestamp(
    String authority, String signer, String certificateSha256, Instant stampedAt) {}
