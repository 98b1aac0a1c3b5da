package cairn.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import org.junit.jupiter.api.Test;

class KeysTest {
  @Test
  void eachHalfIsReadBackAndIsNotTakenForTheOther() throws GeneralSecurityException {
    KeyPair pair = Keys.generate();
    String secret = Keys.pem(Keys.PRIVATE, pair.getPrivate().getEncoded());
    String open = Keys.pem(Keys.PUBLIC, pair.getPublic().getEncoded());
    byte[] both = ("Our keys\n" + secret + open).replace("\n", "\r\n").getBytes(US_ASCII);

    assertThat(Keys.readPrivate("both", both)).isEqualTo(pair.getPrivate());
    assertThat(Keys.readPublic("both", both)).isEqualTo(pair.getPublic());
    assertThatThrownBy(() -> Keys.readPrivate("a.pub", open.getBytes(US_ASCII)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("a.pub: not an elliptic-curve private key");
    assertThatThrownBy(() -> Keys.readPublic("a.key", secret.getBytes(US_ASCII)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("a.key: not an elliptic-curve public key");
  }
}
