package cairn.pipeline.release;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.format.patch.Digests;
import cairn.io.Keys;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.spec.ECGenParameterSpec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SigningKeyTest {
  /** Half of all keys have each of the two values of y. */
  @ParameterizedTest
  @ValueSource(strings = {"secp256r1", "secp384r1", "secp521r1"})
  void aKeyKnowsItsOwnSignatureAndNoOther(String curve) throws Exception {
    KeyPairGenerator keys = KeyPairGenerator.getInstance("EC");
    keys.initialize(new ECGenParameterSpec(curve));
    byte[] digest = Digests.sha256().digest();
    PrivateKey other = keys.generateKeyPair().getPrivate();
    for (int i = 0; i < 4; i++) {
      PrivateKey key = keys.generateKeyPair().getPrivate();
      byte[] signature = Keys.sign(digest, key);
      assertThat(SigningKey.made(key, signature, digest)).isTrue();
      assertThat(SigningKey.made(other, signature, digest)).isFalse();
    }
  }
}
