package cairn.io;

import cairn.format.patch.Signatures;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** P-256 keys in PEM files, as OpenSSL has them, and signing with them. */
public final class Keys {
  public static final String PRIVATE = "PRIVATE KEY";
  public static final String PUBLIC = "PUBLIC KEY";

  private Keys() {}

  public static KeyPair generate() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(new ECGenParameterSpec("secp256r1"));
    return generator.generateKeyPair();
  }

  public static String pem(String kind, byte[] encoded) {
    return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
        .formatted(
            kind, Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(encoded), kind);
  }

  public static PrivateKey readPrivate(String name, byte[] file) {
    try {
      return KeyFactory.getInstance("EC")
          .generatePrivate(new PKCS8EncodedKeySpec(body(PRIVATE, file)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new BadInputException(
          name + ": not an elliptic-curve private key in PKCS #8; make one with 'cairn keygen'", e);
    }
  }

  public static PublicKey readPublic(String name, byte[] file) {
    try {
      return KeyFactory.getInstance("EC")
          .generatePublic(new X509EncodedKeySpec(body(PUBLIC, file)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new BadInputException(
          name + ": not an elliptic-curve public key; 'cairn keygen' writes one as NAME.pub", e);
    }
  }

  /** Signs the SHA-256 of a file, as {@link Signatures} checks it. */
  public static byte[] sign(byte[] digest, PrivateKey key) {
    try {
      Signature signature = Signature.getInstance(Signatures.ALGORITHM);
      signature.initSign(key);
      signature.update(digest);
      return signature.sign();
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException("not an elliptic-curve private key", e);
    }
  }

  private static byte[] body(String kind, byte[] file) {
    Matcher pem =
        Pattern.compile("-----BEGIN " + kind + "-----([^-]+)-----END")
            .matcher(new String(file, StandardCharsets.ISO_8859_1));
    return pem.find() ? Base64.getMimeDecoder().decode(pem.group(1)) : new byte[0];
  }
}
