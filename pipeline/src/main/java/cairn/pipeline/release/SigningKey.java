package cairn.pipeline.release;

import cairn.format.patch.Signatures;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.interfaces.ECPrivateKey;
import java.security.spec.ECFieldFp;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPublicKeySpec;
import java.security.spec.EllipticCurve;
import javax.crypto.KeyAgreement;

/**
 * Tells whether a private key made a signature. That takes its public key, which a build is not
 * given, and which the JDK has no call to derive.
 */
final class SigningKey {
  private SigningKey() {}

  /**
   * The public key is the curve's generator times the private one, so a key agreement with the
   * generator yields its x. The curve's equation then leaves two values of y, and both are tried.
   * The JDK's curves all have a prime of the form 4k + 3, in which a power is a square root.
   */
  static boolean made(PrivateKey key, byte[] signature, byte[] digest) {
    ECParameterSpec parameters = ((ECPrivateKey) key).getParams();
    EllipticCurve curve = parameters.getCurve();
    BigInteger prime = ((ECFieldFp) curve.getField()).getP();
    try {
      KeyAgreement product = KeyAgreement.getInstance("ECDH");
      product.init(key);
      product.doPhase(at(parameters.getGenerator(), parameters), true);
      BigInteger x = new BigInteger(1, product.generateSecret());
      BigInteger square = x.pow(3).add(curve.getA().multiply(x)).add(curve.getB());
      BigInteger y = square.modPow(prime.add(BigInteger.ONE).shiftRight(2), prime);
      return Signatures.holds(signature, digest, at(new ECPoint(x, y), parameters))
          || Signatures.holds(signature, digest, at(new ECPoint(x, prime.subtract(y)), parameters));
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException("not a key of a curve that this Java knows", e);
    }
  }

  private static PublicKey at(ECPoint point, ECParameterSpec parameters)
      throws GeneralSecurityException {
    return KeyFactory.getInstance("EC").generatePublic(new ECPublicKeySpec(point, parameters));
  }
}
