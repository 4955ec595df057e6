package org.afterglow.emulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import org.afterglow.emulation.setup.ConnectionSettings;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.InvalidAddressException;
import org.afterglow.support.address.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Addresses as users type them. The normal forms are stored, so they must stay readable. */
class AddressTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ssh://me@vax:2222 | ssh://me@vax:2222
          ' SSH://me@lab.org@vax/ ' | ssh://me@lab.org@vax
          ssh:vax?Key=~/a b&command=x%26y+1 | ssh://vax?command=x%26y+1&key=~/a b
          telnet://[::1]:0023?echo=OFF | telnet://[::1]:23?echo=off
          tcp://[fe80::1%eth0]:2001 | tcp://[fe80::1%eth0]:2001
          serial:///dev/ttyUSB0?parity=Even&baud=134.5 | serial:/dev/ttyUSB0?baud=134&parity=even
          serial:COM3 | serial:COM3
          serial:/dev/serial/by-path/pci-0:1.0?baud=250000& | serial:/dev/serial/by-path/pci-0:1.0?baud=250000
          replay:C:\\100%.log | replay:C:\\100%.log
          replay:s%C3%BC%C3%9F%3F%2541 | replay:süß%3F%2541
          local: | local:
          local:top -d 1?environment=A=1 B="x y" | local:top -d 1?environment=A=1 B="x y"
          connector:org.example?Host=a=b | connector:org.example?Host=a=b
          """)
  void readsBackItsNormalForm(String typed, String normal) throws InvalidAddressException {
    assertEquals(normal, Address.parse(typed).toString());
    assertEquals(Address.parse(typed), Address.parse(normal));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vax | an address starts with ssh://
          ftp://me:hunter2@vax | an address starts with ssh://
          ssh://me:hunter2@vax | cannot hold a password
          telnet://me:hunter2@vax | has no option "user"
          ssh://vax?password=hunter2 | cannot hold a password
          connector:x?Password=hunter2 | cannot hold a password
          ssh:// | the host is missing
          ssh://a b | host must be
          tcp://vax | the port is missing
          telnet://vax:65536 | port must be a number from 1 to 65535, not "65536"
          telnet://::1 | goes in brackets
          serial:?baud=9600 | the device is missing
          serial:COM3?baud=fast | baud must be a whole number
          serial:COM3?speed=9600 | its options are baud, bits, parity, stop, flow
          serial:COM3?parity=e | one of none, odd, even, mark, space
          serial:COM3?9600 | NAME=VALUE
          replay:a%1Bb | control characters
          local:?environment=A="b | environment must be
          """)
  void namesWhatIsWrongAndNeverRepeatsAPassword(String typed, String cause) {
    String message =
        assertThrows(InvalidAddressException.class, () -> Address.parse(typed)).getMessage();
    assertTrue(message.contains(cause), message);
    assertFalse(message.contains("hunter2"), message);
    assertEquals(Optional.empty(), ConnectionSettings.ADDRESS.type().parse(typed));
  }

  @Test
  void variablesAreQuotedAndExpandedAsInAShell() {
    assertEquals(
        Optional.of(Map.of("P", "/a b:/bin", "Q", "$P", "R", "/a b:/bin.", "S", "")),
        Variables.parse("P=\"/a b\":$P Q='$P'  R=${P}.$NONE S=", Map.of("P", "/bin")));
  }
}
