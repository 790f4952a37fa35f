// A self-signed certificate for localhost. Node can sign one but not write one, so this spells
// out the DER, and the tests need neither openssl nor a key kept in the project.
import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto';

function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  const size =
    length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts) => der(0x30, ...parts);
const oid = (hex) => der(0x06, Buffer.from(hex, 'hex'));
const [ECDSA_SHA256, COMMON_NAME, ALTERNATIVE_NAME] = ['2a8648ce3d040302', '550403', '551d11'].map(
  oid,
);

export function newCertificate() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const name = sequence(der(0x31, sequence(COMMON_NAME, der(0x0c, 'localhost'))));
  const signed = sequence(
    der(0xa0, der(0x02, [2])),
    der(0x02, [1]),
    sequence(ECDSA_SHA256),
    name,
    sequence(der(0x17, '200101000000Z'), der(0x18, '99991231235959Z')),
    name,
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(sequence(ALTERNATIVE_NAME, der(0x04, sequence(der(0x82, 'localhost')))))),
  );
  const signature = der(0x03, [0], sign('sha256', signed, privateKey));
  return {
    certificate: new X509Certificate(
      sequence(signed, sequence(ECDSA_SHA256), signature),
    ).toString(),
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
  };
}
