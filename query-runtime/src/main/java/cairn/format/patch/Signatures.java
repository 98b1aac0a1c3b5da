package cairn.format.patch;

import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;

/** ECDSA over the SHA-256 of a whole file, in the form that OpenSSL also reads and writes. */
public final class Signatures {
  /** A file's signature lies beside it, with this after its name. */
  public static final String SUFFIX = ".sig";

  /** Signing the digest itself lets a file be hashed as it streams past. */
  public static final String ALGORITHM = "NONEwithECDSA";

  private Signatures() {}

  public static boolean holds(byte[] signed, byte[] digest, PublicKey key) {
    try {
      Signature signature = Signature.getInstance(ALGORITHM);
      signature.initVerify(key);
      signature.update(digest);
      return signature.verify(signed);
    } catch (SignatureException e) {
      return false;
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException("not an elliptic-curve public key", e);
    }
  }
}
