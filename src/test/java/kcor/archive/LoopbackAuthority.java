package kcor.archive;

import com.sun.net.httpserver.HttpServer;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Provider;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.RSAKeyGenParameterSpec;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bouncycastle.asn1.ASN1EncodableVector;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.cms.Time;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampResponseGenerator;
import org.bouncycastle.tsp.TimeStampTokenGenerator;
import org.bouncycastle.util.CollectionStore;

/** An RFC 3161 authority on a free loopback port, with a certificate made on the spot. */
public final class LoopbackAuthority implements AutoCloseable {
  public static final Instant TIME = Instant.parse("2026-03-02T09:29:58Z");
  public static final String NAME = "CN=Test Authority";

  private static final Provider PROVIDER = new BouncyCastleProvider();

  private final HttpServer server;

  /** What a faulty authority does to a request before answering it, and to its answer. */
  volatile UnaryOperator<TimeStampRequest> mishears = request -> request;

  volatile UnaryOperator<byte[]> garbles = reply -> reply;

  public LoopbackAuthority() throws Exception {
    this("SHA256withECDSA", "P-256");
  }

  /** The key is on the named curve, or is an RSA key if there is none. */
  LoopbackAuthority(String signature, String curve) throws Exception {
    TimeStampResponseGenerator replies =
        new TimeStampResponseGenerator(tokens(signature, curve), TSPAlgorithms.ALLOWED);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/stamp",
        exchange -> {
          try (exchange) {
            TimeStampRequest request =
                mishears.apply(new TimeStampRequest(exchange.getRequestBody().readAllBytes()));
            byte[] reply =
                garbles.apply(
                    replies.generate(request, BigInteger.ONE, Date.from(TIME)).getEncoded());
            exchange.sendResponseHeaders(200, reply.length);
            exchange.getResponseBody().write(reply);
          } catch (TSPException e) {
            throw new IllegalStateException(e);
          }
        });
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/stamp";
  }

  private static TimeStampTokenGenerator tokens(String signature, String curve) throws Exception {
    KeyPairGenerator generator =
        KeyPairGenerator.getInstance(curve == null ? "RSA" : "EC", PROVIDER);
    generator.initialize(
        curve == null
            ? new RSAKeyGenParameterSpec(2048, RSAKeyGenParameterSpec.F4)
            : new ECGenParameterSpec(curve));
    KeyPair keys = generator.generateKeyPair();
    X500Name name = new X500Name(NAME);
    X509CertificateHolder certificate =
        new JcaX509v3CertificateBuilder(
                name,
                BigInteger.ONE,
                Date.from(TIME.minusSeconds(60)),
                Date.from(TIME.plusSeconds(60)),
                name,
                keys.getPublic())
            .addExtension(
                Extension.extendedKeyUsage,
                true,
                new ExtendedKeyUsage(KeyPurposeId.id_kp_timeStamping))
            .build(
                new JcaContentSignerBuilder(signature)
                    .setProvider(PROVIDER)
                    .build(keys.getPrivate()));
    var signedAt = new ASN1EncodableVector();
    signedAt.add(new Attribute(CMSAttributes.signingTime, new DERSet(new Time(Date.from(TIME)))));
    TimeStampTokenGenerator tokens =
        new TimeStampTokenGenerator(
            new JcaSimpleSignerInfoGeneratorBuilder()
                .setSignedAttributeGenerator(new AttributeTable(signedAt))
                .setProvider(PROVIDER)
                .build(signature, keys.getPrivate(), certificate),
            new JcaDigestCalculatorProviderBuilder()
                .build()
                .get(new AlgorithmIdentifier(TSPAlgorithms.SHA256)),
            new ASN1ObjectIdentifier("2.999.1"));
    tokens.addCertificates(new CollectionStore<>(List.of(certificate)));
    return tokens;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
